swagger: 2.0 #! wrong-type
info: {title: a, version: "1"}
host: https://castles.example #! invalid-value
basePath: v1 #! invalid-value
servers: [] #! unknown-field
securityDefinitions:
  oauth: {type: oauth2, flow: accessCode, tokenUrl: /t, scopes: {}} #! missing-field
  bearer: {type: http} #! invalid-value
paths:
  /a:
    post:
      requestBody: {} #! unknown-field
      parameters:
        - {name: a, in: body} #! missing-field
        - {name: b, in: formData, type: string} #! conflicting-fields
        - {name: c, in: query, schema: {type: string}} #! missing-field unknown-field
        - {name: d, in: query, type: array} #! missing-field
        - {name: e, in: cookie, type: string} #! invalid-value
        - {name: f, in: query, type: integer, default: many} #! invalid-default
      responses:
        2XX: {description: a} #! invalid-value
        200:
          description: a
          schema: {type: integer, nullable: true} #! unknown-field
          examples: {application/json: seven} #! invalid-example
