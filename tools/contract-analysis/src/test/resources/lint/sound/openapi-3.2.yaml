openapi: 3.2.0
info: {title: Castles, version: "1", description: Castles.}
servers: [{url: /, name: here}]
tags: [{name: a, summary: A, kind: nav}, {name: b, parent: a}]
security: [{device: []}]
paths:
  /castles:
    query:
      operationId: search
      summary: Search.
      tags: [a]
      parameters:
        - name: q
          in: querystring
          description: All of it.
          content: {application/x-www-form-urlencoded: {schema: {type: object, additionalProperties: {type: string}}}}
        - {name: seen, in: cookie, style: cookie, description: Seen., schema: {type: string}}
      responses:
        200: {summary: Some., content: {application/jsonl: {$ref: "#/components/mediaTypes/Lines"}}}
        400: {}
    additionalOperations:
      COPY: {operationId: copy, summary: Copy., tags: [b], responses: {204: {}, 409: {}}}
components:
  mediaTypes:
    Lines:
      itemSchema: {type: integer, xml: {nodeType: text}}
      examples: {two: {dataValue: [1, 2], serializedValue: "1\n2\n"}}
  securitySchemes:
    device:
      type: oauth2
      deprecated: false
      flows: {deviceAuthorization: {deviceAuthorizationUrl: /device, tokenUrl: /token, scopes: {}}}
