get: #! path-parameter
  operationId: get
  responses:
    200:
      description: a
      content:
        application/json:
          schema: {$ref: castle.json}
          example:
            name: 7 #! invalid-example
    404: {$ref: "../openapi.yaml#/components/responses/Gone"} #! broken-reference
