# Each value has one spelling that is valid, so a call that is quoted wrongly is refused.
openapi: 3.1.0
info: {title: Awkward, version: '1'}
security: [{keeper: []}]
paths:
  /json/{id}:
    post:
      parameters:
        - {name: id, in: path, required: true, schema: {type: string, const: "it's a/b"}}
        - {name: 'q[]', in: query, required: true, schema: {type: string, const: '$HOME & `id` é'}}
        - {name: X-Note, in: header, required: true, schema: {type: string, const: 'a "b" ''c'' \d $e'}}
        - {name: crumb, in: cookie, required: true, schema: {type: string, const: x}}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [text, big]
              properties:
                text: {const: "''' \"\"\" `${a}` $(b) \\u0022 \\ %s é 😀 \u2028 \t\n</script>"}
                big: {const: 9007199254740993}
      responses: {201: {description: Taken}, 409: {description: Known}}
  /text:
    put:
      requestBody:
        required: true
        content:
          text/plain: {schema: {type: string, const: "@one \"\"\" \\n `${a}` '''\n  two\nthree"}}
      responses: {201: {description: Taken}}
  /control:
    patch:
      requestBody:
        required: true
        content:
          text/plain: {schema: {type: string, const: "-a \r\n\e1 %d é\n"}}
      responses: {201: {description: Taken}}
  /bytes:
    post:
      requestBody:
        required: true
        content:
          application/octet-stream: {schema: {type: string, format: binary, const: "a\0\xff"}}
      responses: {201: {description: Taken}}
  /parts:
    post:
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {type: object, required: [name], properties: {name: {type: string, const: "it's"}}}
      responses: {201: {description: Taken}}
  /plain:
    get:
      responses: {201: {description: Taken}}
    head:
      responses: {201: {description: Taken}}
components:
  securitySchemes:
    keeper: {type: http, scheme: basic}
