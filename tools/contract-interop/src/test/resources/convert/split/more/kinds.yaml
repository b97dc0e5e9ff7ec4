limit: {name: limit, in: query, schema: {type: integer}}
Goat:
  type: object
  required: [kind]
  properties:
    kind: {type: string, enum: [Goat]}
    stall: {$ref: ../schemas/stall.json}
Animal:
  type: object
  required: [kind]
  properties:
    kind: {type: string, enum: [Animal]}
