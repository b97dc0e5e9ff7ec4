openapi: 3.1.0
info: { title: Notes, version: '1' }
paths:
  /notes:
    post:
      operationId: addNote
      parameters: [{ name: copies, in: query, schema: { type: integer, maximum: 3 } }]
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/Note' } }
          application/x-www-form-urlencoded: { schema: { $ref: '#/components/schemas/Note' } }
          multipart/form-data: { schema: { $ref: '#/components/schemas/Note' } }
          application/x-ndjson: { schema: { $ref: '#/components/schemas/Note' } }
      responses:
        '200': { $ref: '#/components/responses/Note' }
        '400': { description: Refused }
  /notes/{id}:
    get:
      operationId: getNote
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        '200': { $ref: '#/components/responses/Note' }
        '404':
          description: There is none
          content: { application/problem+json: { schema: { type: object } } }
  /private:
    get:
      operationId: getPrivate
      security: [{ bearer: [] }]
      responses:
        '200': { $ref: '#/components/responses/Note' }
  /flawed:
    post:
      operationId: flawed
      requestBody: { $ref: '#/components/nowhere' }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  responses:
    Note:
      description: A note
      content:
        application/json: { schema: { $ref: '#/components/schemas/Note' } }
        text/event-stream: {}
  schemas:
    Note:
      type: object
      required: [text]
      properties:
        text: { type: string, minLength: 2 }
        pages: { type: integer }
