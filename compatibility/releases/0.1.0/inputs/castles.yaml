openapi: 3.0.3
info: {title: Castles, version: 1.0.0}
paths:
  /castles:
    post:
      operationId: createCastle
      requestBody:
        required: true
        content:
          application/json:
            schema: {type: object, required: [name], properties: {name: {type: string}}}
      responses:
        '201': {description: Built, content: {application/json: {schema: {$ref: '#/components/schemas/Castle'}}}}
  /castles/{id}:
    get:
      operationId: getCastle
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: fields, in: query, explode: false, schema: {type: array, items: {type: string}}}
        - {name: X-Request-Id, in: header, schema: {type: string}}
      responses:
        '200': {description: Found, content: {application/json: {schema: {$ref: '#/components/schemas/Castle'}}}}
        '404': {description: Missing}
  /logins:
    post:
      operationId: logIn
      security: [{key: []}]
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema: {type: object, properties: {user: {type: string}, password: {type: string, format: password}}}
      responses:
        '204': {description: Signed in}
  /plans:
    post:
      operationId: uploadPlan
      requestBody:
        content:
          multipart/form-data:
            schema: {type: object, properties: {title: {type: string}, scan: {type: string, format: binary}}}
      responses:
        '200': {description: Stored, content: {text/plain: {schema: {type: string}}}}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Api-Key}
  schemas:
    Castle:
      type: object
      required: [id, name]
      properties:
        id: {type: integer}
        name: {type: string}
        yearBuilt: {type: integer}
        rooms: {type: array, items: {type: object, properties: {size: {type: number}}}}
