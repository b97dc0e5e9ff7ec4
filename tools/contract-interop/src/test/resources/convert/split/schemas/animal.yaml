oneOf:
  - $ref: '../more/kinds.yaml#/Goat'
  - $ref: '../more/kinds.yaml#/Animal'
discriminator: {propertyName: kind}
