openapi: 3.2.0
info: {title: Castles, version: 1.0.0}
servers: [{url: 'https://castles.example/v1'}]
paths:
  /castles:
    get:
      operationId: listCastles
      parameters:
        - {name: limit, in: query, schema: {type: integer, maximum: 100}}
        - {name: region, in: query, schema: {type: array, items: {type: string}}}
      responses:
        '200':
          description: Castles
          headers:
            X-Total: {required: true, schema: {type: integer}}
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Castle'}}
        '503': {description: Busy}
    post:
      operationId: createCastle
      security: [{bearer: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Castle'}
      responses:
        '201':
          description: Made
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Castle'}
        '400': {$ref: '#/components/responses/Error'}
  /castles/{id}:
    parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
    get:
      operationId: getCastle
      responses:
        '200':
          description: A castle
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Castle'}
            application/xml:
              schema: {$ref: '#/components/schemas/Castle'}
        '404': {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteCastle
      responses:
        '204': {description: Gone}
  /featured:
    get:
      operationId: getFeatured
      responses:
        '200':
          description: Today's castle
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Castle'}
              examples:
                loire: {value: {id: '1', name: Chambord, yearBuilt: 1519}}
                rhine: {value: {id: '2', name: Eltz}}
                wrong: {value: {id: 3}}
  /plan:
    get:
      operationId: getPlan
      responses:
        '200':
          description: A drawing
          content:
            image/png:
              schema: {type: string, format: binary}
  /archive:
    post: &archive
      operationId: archive
      requestBody:
        content:
          '*/*': {}
      responses:
        '204': {description: Kept}
    query:
      <<: *archive
      operationId: searchArchive
  /flawed:
    get:
      operationId: getFlawed
      parameters: [{$ref: '#/components/parameters/Missing'}]
      responses:
        '204': {description: Nothing}
  /impossible:
    get:
      operationId: getImpossible
      responses:
        '200':
          description: No value fits
          content:
            application/json:
              schema: {type: integer, minimum: 2, maximum: 1}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  responses:
    Error:
      description: An error
      content:
        application/json:
          schema: {type: object, required: [message], properties: {message: {type: string}}}
          examples:
            razed: {value: {message: It was razed}}
  schemas:
    Castle:
      type: object
      required: [id, name]
      properties:
        id: {type: string, readOnly: true}
        name: {type: string}
        yearBuilt: {type: integer}
        motto: {type: [string, 'null']}
        labels: {type: object, additionalProperties: {type: string}}
        rooms:
          type: array
          items:
            type: object
            required: [name, floor]
            properties: {name: {type: string}, floor: {type: integer}}
