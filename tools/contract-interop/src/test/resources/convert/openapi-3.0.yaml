openapi: 3.0.3
info: {title: Hives, version: 1.0.0}
servers: [{url: /bees}]
paths:
  /hives:
    post:
      operationId: addHive
      requestBody:
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Hive'}
      responses:
        201:
          description: Added
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Hive'}
components:
  schemas:
    Id: {type: string, readOnly: true}
    Queen: {type: object, required: [year], properties: {year: {type: integer}}}
    Hive:
      type: object
      required: [id]
      properties:
        id: {nullable: true, allOf: [{$ref: '#/components/schemas/Id'}]}
        queen: {nullable: true, description: Its queen, allOf: [{$ref: '#/components/schemas/Queen'}]}
        size: {nullable: true, oneOf: [{type: integer}, {type: string}]}
        wood: {type: string, nullable: true, enum: [pine, null]}
        paint: {type: string, nullable: true, enum: [white]}
        weight: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 90, exclusiveMaximum: false}
        nullable: {type: boolean, default: false}
        x-mark: {type: string, nullable: true}
