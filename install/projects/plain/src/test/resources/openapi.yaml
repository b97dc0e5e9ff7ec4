openapi: 3.0.3
info: { title: Castle service, version: 1.0.0 }
security:
  - bearer: []
paths:
  /castles/{id}:
    get:
      operationId: getCastle
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: The castle
          content:
            application/json:
              schema:
                type: object
                required: [id]
                properties:
                  id: { type: string }
                  name: { type: string }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
