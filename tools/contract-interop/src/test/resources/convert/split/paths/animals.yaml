get:
  operationId: listAnimals
  parameters: [{$ref: '../more/kinds.yaml#/limit'}]
  responses:
    200:
      description: Animals
      content:
        application/json:
          schema: {type: array, items: {$ref: ../schemas/animal.yaml}}
