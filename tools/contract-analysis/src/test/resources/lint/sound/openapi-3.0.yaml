openapi: 3.0.3
info: {title: Castles, version: "1", description: Castles., x-team: {any: thing}}
servers: [{url: "https://{zone}.castles.example", variables: {zone: {default: eu, enum: [eu, us]}}}]
x-events: {$ref: "#/components/schemas/Event"}
paths:
  x-note: not a path
  /castles:
    post:
      operationId: build
      summary: Build.
      tags: [castles]
      security: [{oauth: [write]}, {}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Castle"}
            examples: {plain: {$ref: "#/components/examples/WithoutId"}, far: {externalValue: far.json}}
          application/xml: {schema: {$ref: "#/components/schemas/Castle"}, example: "<castle/>"}
          multipart/form-data:
            schema: {type: object, required: [plan], properties: {plan: {type: string, format: binary}}}
            encoding: {plan: {contentType: image/png}}
            example: {}
      callbacks:
        built:
          "{$request.query.url}":
            post: {operationId: built, responses: {204: {description: Heard.}}}
      responses:
        201:
          description: Built.
          headers: {Location: {schema: {type: string}}}
          links: {self: {operationId: get, parameters: {id: $response.body#/id}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/Castle"}}}
        4XX: {$ref: "#/components/responses/Problem"}
  /castles/{id}:
    get:
      operationId: get
      summary: Get.
      tags: [castles]
      parameters:
        - {name: id, in: path, required: true, description: Which., schema: {type: integer}, example: "42"}
        - {name: code, in: query, description: Code., schema: {type: string}, example: 42}
        - {name: parts, in: query, description: Parts., explode: false, schema: {type: array, items: {type: string}}, example: "a,b"}
      responses: {204: {description: There.}, default: {$ref: "#/components/responses/Problem"}}
  /castles/mine:
    get: {operationId: mine, summary: Mine., tags: [a], responses: {204: {description: a}, 404: {description: b}}}
  /{realm}/ruins:
    get:
      operationId: ruins
      summary: Ruins.
      tags: [castles]
      parameters: [{name: realm, in: path, required: true, description: Where., schema: {type: string}}]
      responses:
        200:
          description: Some.
          content: {application/json: {schema: {type: array, maxItems: 9, items: {$ref: "#/components/schemas/Castle"}}}}
        400:
          description: More than the usual.
          content: {application/json: {schema: {required: [title], properties: {title: {}, field: {}}}}}
components:
  securitySchemes:
    oauth: {type: oauth2, flows: {clientCredentials: {tokenUrl: /token, scopes: {write: Write}}}}
  examples:
    WithoutId: {value: {name: Chambord}}
  responses:
    Problem:
      description: Failed.
      content: {application/problem+json: {schema: {type: object, required: [title], properties: {title: {type: string}}}}}
  schemas:
    Event: {type: string}
    Castle:
      type: object
      required: [id, name]
      example: {id: 1, name: Chambord, code: "1234", parent: null}
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, minLength: 1, maxLength: 40}
        code: {type: string, writeOnly: true}
        $ref: {type: string}
        required: {type: boolean, default: false}
        parent: {nullable: true, allOf: [{$ref: "#/components/schemas/Castle"}]}
        chain: {$ref: "#/components/schemas/Chain", description: May end.}
        labels: {type: object, additionalProperties: true}
        half: {type: number, minimum: 0, maximum: 1, exclusiveMinimum: true, exclusiveMaximum: true}
        whole: {allOf: [{type: number}, {type: integer}]}
        untyped: {minimum: 2, maximum: 1}
        guard: {$ref: "#/components/schemas/Guard"}
    Chain: {type: object, nullable: true, required: [next], properties: {next: {$ref: "#/components/schemas/Chain"}}}
    Guard:
      type: object
      required: [kind]
      properties: {kind: {type: string}}
      oneOf: [{$ref: "#/components/schemas/Knight"}]
      discriminator: {propertyName: kind, mapping: {knight: Knight, archer: "#/components/schemas/Archer"}}
    Knight: {allOf: [{$ref: "#/components/schemas/Guard"}], example: {kind: knight}}
    Archer: {type: object, required: [bow], properties: {bow: {type: string}}}
