openapi: 3.0.3
info: {title: Estates, version: '1'}
paths:
  /estate:
    get:
      operationId: getEstate
      responses:
        '200':
          description: An estate
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Estate'}
              example: {name: Eltz}
        '404':
          description: None
          content:
            application/json:
              schema: {type: object, properties: {message: {type: string}}}
  /estates:
    get:
      operationId: listEstates
      responses:
        '200':
          description: Estates
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Estate'}}
    delete:
      operationId: razeEstates
      responses:
        '204': {description: Gone}
  /guard:
    get:
      operationId: getGuard
      responses:
        '200':
          description: A dog or a goose
          content:
            application/json:
              schema:
                oneOf:
                  - {type: object, additionalProperties: false, required: [bark], properties: {bark: {type: string}}}
                  - {type: object, additionalProperties: false, required: [honk], properties: {honk: {type: string}}}
              example: {bark: loud}
components:
  schemas:
    Estate:
      type: object
      required: [name]
      properties:
        name: {type: string}
        year_built: {type: integer}
        motto: {type: string, nullable: true}
        gateCode: {type: string, writeOnly: true}
        '@etag': {type: string}
        tags: {type: array, items: {type: string}}
        labels: {type: object, additionalProperties: {type: string}}
        parent: {$ref: '#/components/schemas/Estate'}
        owner:
          type: object
          required: [id]
          properties: {id: {type: integer}, email: {type: string, format: email}}
        rooms:
          type: array
          items: {type: object, required: [floor], properties: {id: {type: integer}, floor: {type: integer}}}
