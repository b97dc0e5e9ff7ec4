openapi: "3.0" #! invalid-value
info: #! missing-field
  version: 1.0 #! wrong-type
webhooks: {} #! unknown-field
servers:
  - url: /{v}
    variables: {v: {default: c, enum: [a, b]}} #! invalid-default
paths:
  castles: {} #! invalid-value
  /a:
    get: #! missing-field
      respones: {} #! unknown-field
    put:
      tags: castles #! wrong-type
      description: {$ref: words.md} #! misplaced-reference
      responses: {} #! missing-field
    delete: #! wrong-type
    post:
      parameters:
        - {name: a, in: query, type: string} #! missing-field unknown-field
        - {name: b, in: header, style: form, schema: {}} #! invalid-value
        - {name: c, in: query, schema: {}, example: 1, examples: {}} #! conflicting-fields
        - {name: d, in: query, content: {}} #! invalid-value
        - {in: query, schema: {}} #! missing-field
        - {name: b, in: header, schema: {}} #! duplicate-parameter
      responses:
        ok: {description: a} #! invalid-value
        200: {} #! missing-field
components:
  securitySchemes:
    key: {type: apiKey, in: header} #! missing-field
    code: {type: oauth2, flows: {authorizationCode: {tokenUrl: /t, scopes: {}}}} #! missing-field
  schemas:
    Page<Castle>: {} #! invalid-value
    A:
      properties:
        a: {type: strng} #! invalid-value
        b: {type: [string, "null"]} #! wrong-type
        c: {type: array} #! missing-field
        d: {required: true} #! wrong-type
        e: {const: 1} #! unknown-field
        f: {maxLength: -1} #! wrong-type
        g: {minimum: 1, exclusiveMinimum: 1} #! wrong-type
        h: {oneOf: []} #! invalid-value
        i: {multipleOf: 0} #! invalid-value
        j: {pattern: "(a"} #! unchecked
        k: {$ref: "#/components/schemas/A", nullable: true} #! ignored-keyword
        l: string #! wrong-type
