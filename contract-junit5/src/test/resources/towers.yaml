openapi: 3.0.3
info: {title: Towers, version: 1.0.0}
paths:
  /towers/{id}:
    get:
      operationId: getTower
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
      responses:
        '200':
          description: A tower
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Tower'}
              examples:
                leaning: {value: {id: 1, name: Pisa}}
        '404': {description: No such tower}
  /towers:
    post:
      operationId: buildTower
      security: [{bearer: [], key: []}]
      parameters:
        - {name: Idempotency-Key, in: header, schema: {type: string, format: uuid}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string}
                reference: {type: string}
                orderedAt: {type: string, format: date-time}
                gateCode: {type: string, format: password}
      responses:
        '201':
          description: Built
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Tower'}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
    key: {type: apiKey, in: query, name: key}
  schemas:
    Tower:
      type: object
      required: [id, name]
      properties:
        id: {type: integer}
        name: {type: string}
        reference: {type: string}
        orderedAt: {type: string, format: date-time}
