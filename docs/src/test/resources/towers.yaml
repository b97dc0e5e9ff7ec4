openapi: 3.1.0
info: {title: Towers, version: 1.0.0}
paths:
  /towers/{id}:
    get:
      operationId: getTower
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The tower
          content:
            application/json:
              schema:
                type: object
                required: [name]
                properties:
                  name: {type: string}
