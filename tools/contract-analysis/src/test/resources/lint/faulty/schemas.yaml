openapi: 3.1.0
info: {title: a, version: "1"}
components:
  schemas:
    Types: {allOf: [{type: string}, {type: integer}]} #! unsatisfiable-schema
    Heir: {allOf: [{$ref: "#/components/schemas/Types"}]}
    Holder: {type: object, required: [a], properties: {a: {$ref: "#/components/schemas/Types"}}}
    Range: {type: number, minimum: 2, maximum: 1} #! unsatisfiable-schema
    Between: {type: integer, exclusiveMinimum: 1, exclusiveMaximum: 2} #! unsatisfiable-schema
    Length: {type: string, minLength: 2, maxLength: 1} #! unsatisfiable-schema
    Items: {type: array, minItems: 2, maxItems: 1} #! unsatisfiable-schema
    Listed: {type: string, enum: [1, 2]} #! unsatisfiable-schema
    Unlisted: {enum: []} #! unsatisfiable-schema
    Same: {oneOf: [{type: string}, {type: string}]} #! unsatisfiable-schema
    Closed: #! unsatisfiable-schema
      allOf: [{type: object, additionalProperties: false}, {required: [a], properties: {a: {}}}]
    Merged: #! unsatisfiable-schema
      type: object
      required: [a]
      allOf: [{properties: {a: {const: 1}}}, {properties: {a: {const: 2}}}]
    Forbidden: {type: object, required: [a], properties: {a: false}} #! unsatisfiable-schema
    Endless: #! unsatisfiable-schema
      type: object
      required: [next]
      properties: {next: {$ref: "#/components/schemas/Endless"}}
    Loop: {anyOf: [{type: string}, {$ref: "#/components/schemas/Loop"}]} #! schema-loop
    Default: {type: integer, default: "1"} #! invalid-default
    Format: {type: string, format: uuid, example: "42"} #! invalid-format
    Castle:
      type: object
      required: [id]
      properties: {id: {type: integer, readOnly: true}, rooms: {items: {type: string}}}
      examples:
        - {id: 1}
        - id: 2
          rooms:
            - hall
            - 7 #! invalid-example
            - 8
  examples:
    Shared:
      value: {} #! invalid-example
  parameters:
    Limit: {name: limit, in: query, schema: {type: integer, maximum: 9}, example: "10"} #! invalid-example
  responses:
    A: {description: a, content: {application/json: {schema: {$ref: "#/components/schemas/Castle"}, examples: {a: {$ref: "#/components/examples/Shared"}}}}}
    B: {description: b, content: {application/json: {schema: {$ref: "#/components/schemas/Castle"}, examples: {a: {$ref: "#/components/examples/Shared"}}}}}
    C: {description: c, content: {application/json: {schema: {type: string}, example: {$ref: a.json}}}} #! misplaced-reference
