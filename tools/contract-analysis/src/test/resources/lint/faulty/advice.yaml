openapi: 3.0.3 #! missing-server
info: {title: a, version: "1"} #! missing-description
paths:
  /castles:
    get: #! missing-operation-id missing-description missing-tag missing-paging
      parameters: [{name: realm, in: query, schema: {type: string}}] #! missing-description
      responses: #! missing-error-response
        200:
          description: a
          content:
            application/json: #! missing-example
              schema:
                type: array
                items: {type: object} #! missing-properties
    put:
      operationId: put
      summary: a
      tags: [a]
      responses:
        400:
          description: a
          content:
            application/json:
              schema: #! repeated-schema
                required: [a]
                properties: {a: {}, b: {}, c: {required: [x], properties: {x: {}, y: {}, z: {}}}}
        404:
          description: a
          content:
            application/json:
              schema:
                required: [a]
                properties: {a: {}, b: {}, c: {required: [x], properties: {x: {}, y: {}, z: {}}}}
        500: #! inconsistent-errors
          description: a
          content:
            application/json:
              schema: {properties: {message: {}}} #! missing-required
components:
  schemas:
    Lone: {$ref: "#/components/schemas/OnlyLoneUsesIt"} #! unused-component
    OnlyLoneUsesIt: {type: string} #! unused-component
