openapi: 3.1.0
info: {title: Castles, version: "1", summary: Castles., license: {name: MIT, identifier: MIT}}
webhooks:
  fell: {$ref: "#/components/pathItems/Fell"}
components:
  pathItems:
    Fell:
      post:
        requestBody: {content: {application/json: {schema: {$ref: "#/components/schemas/Fall", maxProperties: 9}}}}
  schemas:
    Fall:
      type: [object, "null"]
      required: [year]
      examples: [{year: 1453}, null]
      unevaluatedProperties: false
      properties:
        year: {$ref: "#year"}
        never: false
        neither: {not: {}}
        anything: true
        pair: {type: array, prefixItems: [{const: a}, {exclusiveMinimum: 0}]}
        old: {$schema: "http://json-schema.org/draft-04/schema#", minimum: 0, exclusiveMinimum: true}
        meta: {$ref: "http://json-schema.org/draft-04/schema#"}
      if: {properties: {year: {const: 1}}}
      then: {required: [pair]}
      $defs: {year: {$anchor: year, type: integer}}
