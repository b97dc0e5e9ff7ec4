openapi: 3.0.3
info: {title: Bells, version: 1.0.0}
paths:
  /bells/{id}:
    get:
      operationId: getBell
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, minimum: 1}}
      responses:
        '200': {$ref: '#/components/responses/Bell'}
        '400': {$ref: '#/components/responses/Problem'}
        '404': {$ref: '#/components/responses/Problem'}
  /bells:
    get:
      operationId: findBell
      parameters:
        - {name: name, in: query, required: true, schema: {type: string, enum: [Big Ben, A+B]}}
        - {name: later, in: query, schema: {type: boolean}}
        - {name: session, in: cookie, schema: {type: integer}}
      responses:
        '200': {$ref: '#/components/responses/Bell'}
    post:
      operationId: castBell
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: '#/components/schemas/Order'}}
          application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Order'}}
          multipart/form-data:
            schema:
              type: object
              required: [name, drawing]
              properties:
                name: {type: string, maxLength: 8}
                drawing: {type: string, format: binary}
      responses:
        '200': {$ref: '#/components/responses/Bell'}
components:
  schemas:
    Order:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: {type: string, maxLength: 8}
  responses:
    Bell:
      description: A bell
      content:
        application/json:
          schema:
            type: object
            required: [name]
            properties:
              name: {type: string}
    Problem:
      description: A refusal
      content:
        application/json:
          schema: {type: object}
