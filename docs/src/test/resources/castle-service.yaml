openapi: 3.1.0
info: {title: Castles, version: 1.0.0}
paths:
  /castles/{id}:
    get:
      operationId: getCastle
      responses:
        "200":
          description: The castle
          content:
            application/json:
              schema:
                type: object
                properties:
                  name: {type: string}
