openapi: 3.1.0
info: {title: Presses, version: 1.0.0}
servers: [{url: /cider}]
paths:
  /presses: {$ref: '#/components/pathItems/Presses'}
components:
  pathItems:
    Presses:
      put:
        operationId: setPress
        requestBody:
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Press'}
        responses:
          200:
            description: Set
            content:
              application/json:
                schema: {$ref: '#/components/schemas/Press'}
  schemas:
    Press:
      type: object
      $defs:
        Litres: {$anchor: litres, type: number, exclusiveMinimum: 0, minimum: -5, exclusiveMaximum: 900, maximum: 500}
      properties:
        yield: {$ref: '#litres', multipleOf: 5}
        spare: {oneOf: [{$ref: '#/components/schemas/Press/$defs/Litres'}, {type: 'null'}]}
        name: {type: [string, 'null'], examples: [Old oak]}
        code: {type: [string, integer, 'null']}
        kind: {const: screw}
        nothing: {type: 'null'}
        anything: true
        never: false
        parts: {type: array}
        strict: {type: string, nullable: true}
