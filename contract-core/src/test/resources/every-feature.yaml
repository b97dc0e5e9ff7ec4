openapi: 3.0.3
info: {title: Mill, version: "1"}
servers:
  - url: https://mill.example/{stage}
    variables:
      stage: {default: v1, enum: [v1, v2]}
security:
  - key: []
paths:
  /sacks/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: integer, format: int64, minimum: 1}}
    put:
      operationId: putSack
      parameters:
        - {name: grades, in: query, explode: false, schema: {type: array, items: {type: integer, maximum: 9}}}
        - {name: dry, in: query, required: true, schema: {type: boolean}}
        - {name: X-Shift, in: header, schema: {type: string, enum: [day, night]}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Sack'}
      responses:
        "200":
          description: Stored
          headers:
            X-Left: {required: true, schema: {type: integer}}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Sack'}
  /notes:
    post:
      operationId: addNote
      parameters:
        - {name: on, in: query, style: deepObject, schema: {$ref: '#/components/schemas/Note'}}
        - {name: desk, in: cookie, schema: {type: integer}}
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: '#/components/schemas/Note'}
            encoding:
              scan: {contentType: image/png}
      responses:
        default:
          description: Noted
          content:
            application/xml:
              schema: {$ref: '#/components/schemas/Note'}
    patch:
      operationId: changeNote
      requestBody:
        required: true
        content:
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/Note'}
      responses:
        2XX:
          description: Changed
          content:
            text/event-stream:
              schema: {$ref: '#/components/schemas/Note'}
components:
  securitySchemes:
    key: {type: apiKey, in: header, name: X-Key}
  schemas:
    Note:
      type: object
      required: [text]
      properties:
        text: {type: string, xml: {attribute: true}}
        scan: {type: string, format: binary}
        pages: {type: array, items: {type: integer}}
    Sack:
      type: object
      additionalProperties: false
      required: [mark, kilos, grain]
      properties:
        mark: {type: string, pattern: '^[A-Z]{2}-\d+$', maxLength: 8}
        kilos: {type: number, minimum: 0, exclusiveMinimum: true, maximum: 50, multipleOf: 0.5}
        filled: {type: string, format: date-time}
        batch: {type: string, format: uuid}
        miller: {type: string, minLength: 2, nullable: true}
        seals: {type: array, minItems: 1, maxItems: 3, uniqueItems: true, items: {type: integer}}
        inner: {$ref: '#/components/schemas/Sack'}
        grain:
          oneOf:
            - $ref: '#/components/schemas/Rye'
            - $ref: '#/components/schemas/Oat'
    Rye:
      type: object
      required: [kind, dark]
      properties:
        kind: {type: string, enum: [rye]}
        dark: {type: boolean}
    Oat:
      type: object
      required: [kind]
      properties:
        kind: {type: string, enum: [oat]}
        rolled: {type: boolean}
