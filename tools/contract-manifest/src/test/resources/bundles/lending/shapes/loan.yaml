type: object
required: [tool]
properties:
  tool: {type: string}
