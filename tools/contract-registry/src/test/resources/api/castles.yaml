openapi: 3.0.3
info: {title: Castles, version: 1.4.0}
security:
  - key: []
paths:
  /castles/{id}:
    get:
      operationId: getCastle
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        "200":
          description: The castle.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Castle"}
        "404": {description: There is none.}
  /mottos:
    post:
      operationId: addMotto
      requestBody:
        required: true
        content:
          text/plain:
            schema: {type: string, maxLength: 20}
      responses:
        "204": {description: It is added.}
components:
  securitySchemes:
    key: {type: http, scheme: bearer}
  schemas:
    Castle:
      type: object
      required: [id, name]
      properties:
        id: {type: integer}
        name: {type: string}
