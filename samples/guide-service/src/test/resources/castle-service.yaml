# The part of the castle service's spec that this service calls.
openapi: 3.0.3
info: { title: Castle service, version: 1.0.0 }
security:
  - bearer: []

paths:
  /castles/{id}:
    get:
      operationId: getCastle
      parameters:
        - { name: id, in: path, required: true, schema: { type: string, pattern: '^[0-9]{1,9}$' } }
      responses:
        '200':
          description: The castle
          content:
            application/json:
              schema:
                type: object
                required: [id, name]
                properties:
                  id: { type: string }
                  name: { type: string }
        '404':
          description: No such castle
          content:
            application/problem+json:
              schema:
                type: object
                required: [detail]
                properties:
                  detail: { type: string }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
