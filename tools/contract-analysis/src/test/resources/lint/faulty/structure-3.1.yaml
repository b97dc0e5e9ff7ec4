openapi: 3.1.0
info:
  title: a
  version: "1"
  license: {name: MIT, url: /mit, identifier: MIT} #! conflicting-fields
paths:
  /a:
    query: {} #! unknown-field
    get:
      parameters: [{name: q, in: querystring, schema: {}}] #! invalid-value
components:
  schemas:
    A: {type: string, nullable: true} #! ignored-keyword
    B: {requried: [a]} #! ignored-keyword
    C: {minimum: 1, exclusiveMinimum: true} #! wrong-type
    D: {type: [string, null]} #! wrong-type
    E: {$ref: "#/components/schemas/A", maxLength: ten} #! wrong-type
