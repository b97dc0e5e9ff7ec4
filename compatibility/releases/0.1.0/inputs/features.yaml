openapi: 3.1.0
info: {title: Features, version: 1.0.0}
paths:
  /values:
    get:
      operationId: values
      responses:
        '200':
          description: Formats, names and bounds
          headers: {X-Rate-Limit: {required: true, schema: {type: integer, minimum: 1}}}
          content:
            application/json:
              schema:
                type: object
                required: [uuid, code, step, nothing, tags]
                properties:
                  uuid: {type: string, format: uuid}
                  day: {type: string, format: date}
                  moment: {type: string, format: date-time}
                  period: {type: string, format: duration}
                  link: {type: string, format: uri}
                  v4: {type: string, format: ipv4}
                  v6: {type: string, format: ipv6}
                  bytes: {type: string, format: byte}
                  big: {type: integer, format: int64}
                  email: {type: string}
                  firstName: {type: string}
                  homeCity: {type: string}
                  phone: {type: string}
                  created_at: {type: string}
                  description: {type: string}
                  isbn: {type: string}
                  price: {type: number}
                  latitude: {type: number}
                  code: {type: string, pattern: '^[A-Z]{3}-\d{2,4}(x|yz)?$'}
                  long: {type: string, minLength: 30, maxLength: 32}
                  step: {type: number, multipleOf: 0.25, exclusiveMinimum: 3, maximum: 9}
                  negative: {type: integer, exclusiveMaximum: -100}
                  both: {allOf: [{type: integer, minimum: 10, multipleOf: 3}, {maximum: 60, multipleOf: 4}]}
                  nothing: {type: [string, 'null']}
                  flag: {type: boolean}
                  colour: {enum: [red, green, blue]}
                  fixed: {const: 7}
                  shown: {type: string, examples: [from an example]}
                  usual: {type: integer, default: 12}
                  secret: {type: string, writeOnly: true}
                  tags: {type: array, minItems: 3, uniqueItems: true, items: {type: string, maxLength: 6}}
                  pair: {type: array, prefixItems: [{type: integer}, {type: boolean}], items: false}
                  holding: {type: array, items: {type: integer}, contains: {minimum: 5000}}
                  counts: {type: object, additionalProperties: {type: integer}, minProperties: 2}
                  patterned: {type: object, patternProperties: {'^x-': {type: boolean}}, additionalProperties: false}
                  other: {type: string, enum: [a, b, c], not: {const: a}}
  /pets/{petId}:
    put:
      operationId: shapes
      security: [{token: []}]
      parameters:
        - {name: petId, in: path, required: true, schema: {type: integer}}
        - {name: ids, in: query, required: true, style: pipeDelimited, explode: false, schema: {type: array, minItems: 1, items: {type: integer}}}
        - {name: filter, in: query, style: deepObject, explode: true, schema: {type: object, properties: {country: {type: string}}}}
        - {name: X-Trace, in: header, required: true, schema: {type: string, format: uuid}}
        - {name: theme, in: cookie, required: true, schema: {enum: [dark, light]}}
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: '#/components/schemas/Pet'}}}
      responses:
        '200':
          description: Composition
          content:
            application/json:
              schema:
                type: object
                required: [pet]
                properties:
                  petId: {type: integer}
                  pet: {$ref: '#/components/schemas/Pet'}
                  tree: {$ref: '#/components/schemas/Tree'}
                  either: {anyOf: [{type: integer}, {type: string, format: email}]}
                  address:
                    type: object
                    required: [country]
                    properties: {country: {enum: [US, NL]}, zip: {type: string}}
                    if: {properties: {country: {const: US}}}
                    then: {required: [zip], properties: {zip: {pattern: '^\d{5}$'}}}
        '404':
          description: An example
          content:
            application/problem+json:
              schema: {type: object, required: [title], properties: {title: {type: string}}}
              examples: {gone: {value: {title: No such pet}}}
  /notes:
    post:
      operationId: media
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Note'}}
          multipart/form-data: {schema: {$ref: '#/components/schemas/Note'}}
      responses:
        '201':
          description: Other media types
          content:
            application/xml: {schema: {$ref: '#/components/schemas/Note'}}
            application/x-ndjson: {schema: {type: array, items: {$ref: '#/components/schemas/Note'}}}
            text/plain: {schema: {type: string}}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  schemas:
    Pet:
      oneOf: [{$ref: '#/components/schemas/Cat'}, {$ref: '#/components/schemas/Dog'}]
      discriminator: {propertyName: kind}
    Animal: {type: object, required: [kind], properties: {kind: {type: string}, id: {type: integer, readOnly: true}, name: {type: string}}}
    Cat: {allOf: [{$ref: '#/components/schemas/Animal'}, {required: [lives], properties: {lives: {type: integer, minimum: 1, maximum: 9}}}]}
    Dog: {allOf: [{$ref: '#/components/schemas/Animal'}, {required: [breed], properties: {breed: {type: string}}}]}
    Tree: {type: object, required: [label], properties: {label: {type: string}, children: {type: array, items: {$ref: '#/components/schemas/Tree'}}}}
    Note:
      type: object
      xml: {name: note}
      required: [title]
      properties:
        id: {type: integer, xml: {attribute: true}}
        title: {type: string}
        labels: {type: array, xml: {wrapped: true}, items: {type: string, xml: {name: label}}}
