openapi: 3.0.3
info:
  title: Castle service
  version: 1.0.0
  description: Keeps a register of castles.
servers:
  - url: http://localhost:8080
security:
  - bearer: []

paths:
  /castles:
    get:
      operationId: listCastles
      summary: List castles, oldest entry first
      parameters:
        - name: region
          in: query
          schema: { $ref: '#/components/schemas/Region' }
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
      responses:
        '200':
          description: The castles that match
          content:
            application/json:
              schema:
                type: array
                maxItems: 100
                items: { $ref: '#/components/schemas/Castle' }
        '400': { $ref: '#/components/responses/Problem' }
        '401': { $ref: '#/components/responses/Problem' }
    post:
      operationId: createCastle
      summary: Add a castle
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/NewCastle' }
      responses:
        '201':
          description: The castle, with its new id
          headers:
            Location:
              required: true
              schema: { type: string, format: uri-reference }
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Castle' }
        '400': { $ref: '#/components/responses/Problem' }
        '401': { $ref: '#/components/responses/Problem' }
        '415': { $ref: '#/components/responses/Problem' }

  /castles/{id}:
    parameters:
      - name: id
        in: path
        required: true
        schema: { $ref: '#/components/schemas/Id' }
    get:
      operationId: getCastle
      summary: Get one castle
      responses:
        '200':
          description: The castle
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Castle' }
        '400': { $ref: '#/components/responses/Problem' }
        '401': { $ref: '#/components/responses/Problem' }
        '404': { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteCastle
      summary: Remove a castle
      responses:
        '204':
          description: It is gone
        '400': { $ref: '#/components/responses/Problem' }
        '401': { $ref: '#/components/responses/Problem' }
        '404': { $ref: '#/components/responses/Problem' }

components:
  securitySchemes:
    bearer: { type: http, scheme: bearer }

  responses:
    Problem:
      description: Why the request was refused (RFC 9457)
      content:
        application/problem+json:
          schema:
            type: object
            required: [status, detail]
            properties:
              status: { type: integer, minimum: 400, maximum: 599 }
              detail: { type: string }

  schemas:
    Id: { type: string, pattern: '^[0-9]{1,9}$' }
    Name: { type: string, minLength: 1, maxLength: 80 }
    Region: { type: string, enum: [Alsace, Brittany, Loire, Provence] }
    Year: { type: integer, minimum: 800, maximum: 2100 }

    NewCastle:
      type: object
      required: [name, region]
      additionalProperties: false
      properties:
        name: { $ref: '#/components/schemas/Name' }
        region: { $ref: '#/components/schemas/Region' }
        yearBuilt: { $ref: '#/components/schemas/Year' }

    Castle:
      type: object
      required: [id, name, region]
      properties:
        id: { $ref: '#/components/schemas/Id' }
        name: { $ref: '#/components/schemas/Name' }
        region: { $ref: '#/components/schemas/Region' }
        yearBuilt: { $ref: '#/components/schemas/Year' }
