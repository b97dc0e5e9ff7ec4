operationId: get #! duplicate-operation-id
responses:
  200: {descripton: a} #! missing-field unknown-field
