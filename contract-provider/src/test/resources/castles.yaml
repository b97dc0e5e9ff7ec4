openapi: 3.0.3
info: { title: Castles, version: '1' }
paths:
  /castles:
    get:
      operationId: listCastles
      parameters:
        - { name: owner, in: query, schema: { type: string } }
        - { name: limit, in: query, schema: { type: integer, maximum: 100 } }
      responses:
        '200':
          description: Castles
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Castle' } }
    post:
      operationId: createCastle
      security: [{ bearer: [] }]
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                owner: { type: string }
                password: { type: string, format: password }
      responses:
        '201': { description: Created }
        '401': { description: Refused }
  /castles/{id}:
    get:
      operationId: getCastle
      parameters:
        - { name: id, in: path, required: true, schema: { type: string } }
      responses:
        '200':
          description: A castle
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Castle' }
            text/html: {}
        '202':
          description: A castle that is being built
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Castle' }
        '404': { description: No such castle }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }
  schemas:
    Castle:
      type: object
      required: [name]
      properties:
        name: { type: string }
        style: { type: string, enum: [gothic, renaissance] }
        yearBuilt: { type: integer }
        motto: { type: string }
