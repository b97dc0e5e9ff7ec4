openapi: 3.0.3
info: {title: Rehearsal, version: 1.0.0}
paths:
  /parts/{id}:
    put:
      operationId: put
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, minimum: 1}}
        - {name: tags, in: query, schema: {type: array, items: {type: string}}}
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Part'}
      responses:
        "200":
          description: The part
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Part'}
components:
  schemas:
    Part:
      type: object
      required: [name]
      properties:
        name: {type: string, maxLength: 20, pattern: '^[A-Za-z ]+$'}
        made: {type: string, format: date-time}
        link: {type: string, format: uri, nullable: true}
        size:
          oneOf: [{type: number}, {type: string, enum: [small, large]}]
        parts: {type: array, items: {$ref: '#/components/schemas/Part'}}
