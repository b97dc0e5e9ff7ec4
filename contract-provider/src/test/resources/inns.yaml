openapi: 3.1.0
info: { title: Inns, version: '1' }
servers: [{ url: /v1 }]
security: [{ key: [] }]
paths:
  /inns:
    get:
      operationId: listInns
      parameters:
        - { name: stars, in: query, schema: { type: integer, minimum: 1, maximum: 5 }, example: 3 }
        - { name: X-Trace, in: header, required: true, schema: { type: string, format: uuid } }
      responses:
        '200':
          description: The inns
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Made' } }
        4XX: { description: Refused }
    post:
      operationId: createInn
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name]
              additionalProperties: false
              properties:
                name: { type: string, minLength: 2, maxLength: 30 }
                kind: { type: string, enum: [hostel, lodge, tavern] }
                price: { type: number, exclusiveMinimum: 0, maximum: 99.5 }
                beds: { type: integer, multipleOf: 2, minimum: 1, maximum: 9 }
                code: { type: string, pattern: '^[A-Z]+[0-9]$', minLength: 3, maxLength: 6 }
                opened: { type: string, format: date }
                password: { type: string, format: password }
                tags: { type: array, minItems: 1, maxItems: 4, uniqueItems: true, items: { type: string } }
                keeper:
                  type: object
                  required: [email]
                  properties:
                    email: { type: string, format: email }
                    age: { type: integer, format: int32 }
            examples:
              cosy: { value: { name: The Cosy Boar } }
      responses:
        '201': { $ref: '#/components/responses/Made' }
        4XX: { description: Refused }
  /inns/{innId}/rooms:
    parameters: [{ name: innId, in: path, required: true, schema: { type: integer } }]
    post:
      operationId: createRoom
      responses:
        '201': { description: 'Made, and named in Location' }
        4XX: { description: Refused }
  /inns/{innId}/rooms/{number}:
    parameters:
      - { name: innId, in: path, required: true, schema: { type: integer } }
      - { name: number, in: path, required: true, schema: { type: string } }
    get:
      operationId: getRoom
      responses:
        '204': { description: It is there }
        4XX: { description: Refused }
    delete:
      operationId: deleteRoom
      parameters: [{ name: mode, in: query, schema: { type: string, enum: [soft, hard] } }]
      responses:
        '204': { description: It is gone }
        4XX: { description: Refused }
  /inns/{innId}:
    get:
      operationId: getInn
      parameters: [{ name: innId, in: path, required: true, schema: { type: integer } }]
      responses:
        '200': { $ref: '#/components/responses/Made' }
        4XX: { description: Refused }
  /reviews:
    post:
      operationId: createReview
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [inn_id]
              properties:
                inn_id: { type: integer }
                text: { type: string, maxLength: 20 }
          multipart/form-data:
            schema:
              type: object
              required: [inn_id]
              properties:
                inn_id: { type: integer }
                photo: { type: string, format: binary }
      responses:
        '204': { description: Noted }
        4XX: { description: Refused }
components:
  securitySchemes:
    key: { type: apiKey, in: header, name: X-Key }
  responses:
    Made:
      description: An inn
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Made' }
  schemas:
    Made:
      type: object
      required: [id]
      properties:
        id: { type: integer }
