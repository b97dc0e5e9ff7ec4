swagger: '2.0'
info: {title: Orchards, version: 1.0.0}
host: orchards.example
basePath: /v1
schemes: [https]
consumes: [application/json]
produces: [application/json]
security: [{key: []}]
securityDefinitions:
  key: {type: apiKey, in: header, name: X-Key}
  keeper: {type: basic}
  picker: {type: oauth2, flow: accessCode, authorizationUrl: 'https://orchards.example/in', tokenUrl: 'https://orchards.example/token', scopes: {pick: Pick fruit}}
parameters:
  Kinds: {name: kinds, in: query, type: array, items: {type: string, enum: [apple, pear]}}
  NewTree: {name: tree, in: body, required: true, schema: {$ref: '#/definitions/Tree'}}
  Note: {name: note, in: formData, type: string, maxLength: 80}
responses:
  Problem:
    description: It failed
    schema: {type: object, required: [why], properties: {why: {type: string}}}
paths:
  /trees:
    get:
      operationId: listTrees
      parameters:
        - $ref: '#/parameters/Kinds'
        - {name: row, in: query, type: array, collectionFormat: multi, items: {type: integer}}
        - {name: soil, in: query, type: array, collectionFormat: pipes, items: {type: string}}
        - {name: age, in: query, type: integer, minimum: 0, exclusiveMinimum: true, default: 1, x-nullable: true}
      responses:
        200:
          description: Trees
          headers:
            X-Rows: {type: array, items: {type: integer}}
          schema: {$ref: '#/definitions/Page«Tree»'}
          examples:
            application/json: {items: []}
        default: {$ref: '#/responses/Problem'}
    post:
      operationId: plant
      security: [{keeper: []}, {picker: [pick]}]
      parameters: [{$ref: '#/parameters/NewTree'}]
      produces: [application/json, application/xml]
      responses:
        201:
          description: Planted
          schema: {type: object, properties: {id: {$ref: '#/definitions/Tree/properties/id'}}}
        default: {$ref: '#/responses/Problem'}
  /trees/{id}/photo:
    parameters:
      - {name: id, in: path, required: true, type: string}
      - $ref: '#/parameters/Note'
    put:
      operationId: addPhoto
      schemes: [http]
      parameters:
        - {name: Authorization, in: header, required: true, type: string}
        - {name: photo, in: formData, required: true, type: file}
      responses:
        200: {description: The photo, schema: {type: file}}
    post:
      operationId: label
      parameters:
        - {name: labels, in: formData, type: array, items: {type: string}}
      responses:
        204: {description: Labelled}
definitions:
  Page«Tree»:
    type: object
    properties:
      items: {type: array, items: {$ref: '#/definitions/Tree'}}
  Tree:
    type: object
    discriminator: kind
    required: [id, kind]
    properties:
      id: {type: string, readOnly: true}
      kind: {type: string}
      height: {type: number, x-nullable: true, example: 2.5}
      graft: {x-nullable: true, allOf: [{$ref: '#/definitions/Tree'}]}
  Apple tree:
    allOf:
      - $ref: '#/definitions/Tree'
      - properties: {crisp: {type: boolean}}
