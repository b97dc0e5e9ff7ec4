openapi: 3.1.0
info: {title: a, version: "1"}
security: [{kye: []}] #! unknown-security-scheme
paths:
  /a/{id}:
    get: #! path-parameter
      operationId: same
      parameters:
        - {name: di, in: path, required: true, schema: {}} #! path-parameter
    put:
      operationId: same #! duplicate-operation-id
      parameters:
        - {name: id, in: path, schema: {}} #! path-parameter
      responses:
        200: {$ref: "#/components/responses/Gone"} #! broken-reference
        201: {description: a, links: {next: {operationId: sane}}} #! broken-reference
    post:
      parameters:
        - $ref: absent.yaml#/Id #! broken-reference
  /a/{name}: #! ambiguous-path
    get: {parameters: [{$ref: "#/components/parameters/Name"}]}
  /b/{id}:
    get: {parameters: [{name: id, in: path, required: true, schema: {}}]}
  /b/{name}: #! overlapping-path
    put: {parameters: [{$ref: "#/components/parameters/Name"}]}
  /{name}/me: #! overlapping-path
    get: {parameters: [{$ref: "#/components/parameters/Name"}]}
  /c:
    get:
      parameters:
        - $ref: "#/components/parameters/Name" #! path-parameter
webhooks:
  w: {post: {operationId: same}} #! duplicate-operation-id
components:
  securitySchemes:
    key: {type: http, scheme: basic} #! unused-security
  parameters:
    Name: {name: name, in: path, required: true, schema: {type: string}}
  schemas:
    Round: {$ref: "#/components/schemas/Round"} #! broken-reference
    Far: {$ref: "http://127.0.0.1/far.yaml"} #! unchecked
    Pet: {discriminator: {propertyName: kind, mapping: {cat: Kat}}} #! broken-reference
