swagger: "2.0"
info: {title: Castles, version: "1", description: Castles., license: {name: MIT}, contact: {name: Desk}}
host: castles.example:8443
basePath: /v1
schemes: [https]
produces: [application/json]
security: [{key: []}, {oauth: [read]}]
securityDefinitions:
  key: {type: apiKey, name: X-Key, in: header}
  oauth: {type: oauth2, flow: application, tokenUrl: "https://castles.example/token", scopes: {read: Read}}
parameters:
  Id: {name: id, in: path, required: true, type: integer, description: Which.}
responses:
  Problem:
    description: Failed.
    headers: {Retry-After: {type: integer, default: 5}}
    schema: {type: object, required: [title], properties: {title: {type: string}}}
paths:
  /castles:
    get:
      operationId: list
      summary: List.
      tags: [castles]
      parameters:
        - {name: limit, in: query, type: integer, minimum: 0, exclusiveMinimum: true, default: 5, description: How many.}
        - {name: tag, in: query, type: array, items: {type: string}, collectionFormat: multi, default: [a], description: Tags.}
      responses:
        200:
          description: Some.
          schema: {type: array, items: {$ref: "#/definitions/Castle"}}
          examples: {application/json: [{kind: Keep, moat: null}], text/csv: "kind\nKeep"}
        default: {$ref: "#/responses/Problem"}
  /castles/{id}:
    parameters: [{$ref: "#/parameters/Id"}]
    put:
      operationId: put
      summary: Put.
      tags: [castles]
      parameters: [{name: castle, in: body, schema: {$ref: "#/definitions/Castle"}}]
      responses: {204: {description: Done.}, 404: {$ref: "#/responses/Problem"}}
    post:
      operationId: upload
      summary: Upload.
      tags: [castles]
      consumes: [multipart/form-data]
      parameters: [{name: plan, in: formData, type: file, required: true, description: The plan.}]
      responses: {204: {description: Done.}, 404: {$ref: "#/responses/Problem"}}
definitions:
  Castle:
    type: object
    discriminator: kind
    required: [kind]
    properties: {kind: {type: string, example: Keep}, moat: {type: string, x-nullable: true}}
  Keep:
    allOf: [{$ref: "#/definitions/Castle"}, {properties: {floors: {type: integer}}}]
