openapi: 3.0.3
info: {title: Estates, version: 1.0.0}
servers: [{url: /v1}]
paths:
  /castles:
    get:
      operationId: listCastles
      parameters:
        - {name: region, in: query, schema: {type: string}}
        - {name: tags, in: query, schema: {type: array, items: {type: string}}}
        - {name: sort, in: query, schema: {type: string}}
        - {name: limit, in: query, schema: {type: integer, default: 3}}
        - {name: offset, in: query, schema: {type: integer}}
      responses:
        '200':
          description: Castles
          headers:
            X-Total-Count: {schema: {type: integer}}
            Link: {schema: {type: string}}
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Castle'}}}
    post:
      operationId: createCastle
      requestBody:
        content:
          application/json: {schema: {$ref: '#/components/schemas/Castle'}}
          application/x-www-form-urlencoded: {schema: {$ref: '#/components/schemas/Castle'}}
      responses:
        '201': {$ref: '#/components/responses/Castle'}
  /castles/findByRegion:
    get:
      operationId: findCastles
      parameters: [{name: region, in: query, schema: {type: string}}]
      responses:
        '200':
          description: Castles
          content:
            application/json: {schema: {type: array, items: {$ref: '#/components/schemas/Castle'}}}
  /castles/{id}:
    parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: getCastle
      responses:
        '200': {$ref: '#/components/responses/Castle'}
        '404': {$ref: '#/components/responses/Error'}
    put:
      operationId: replaceCastle
      requestBody:
        content:
          application/json: {schema: {$ref: '#/components/schemas/Castle'}}
      responses:
        '200': {$ref: '#/components/responses/Castle'}
        '404': {$ref: '#/components/responses/Error'}
    patch:
      operationId: patchCastle
      requestBody:
        content:
          application/merge-patch+json: {schema: {type: object}}
          application/json-patch+json: {schema: {type: array, items: {type: object}}}
      responses:
        '200': {$ref: '#/components/responses/Castle'}
        default: {$ref: '#/components/responses/Error'}
    delete:
      operationId: deleteCastle
      responses:
        '204': {description: Gone}
  /castles/{id}/siege:
    post:
      operationId: besiege
      parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
      responses:
        '202': {description: Begun}
  /castles/{castleId}/rooms:
    parameters: [{name: castleId, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: listRooms
      parameters:
        - {name: page_size, in: query, schema: {type: integer}}
        - {name: page_token, in: query, schema: {type: string}}
      responses:
        '200':
          description: Rooms
          content:
            application/json:
              schema:
                type: object
                required: [rooms, has_more, next_page_token]
                properties:
                  warnings: {type: array, items: {type: string}}
                  rooms: {type: array, items: {$ref: '#/components/schemas/Room'}}
                  has_more: {type: boolean}
                  next_page_token: {type: string}
        '404': {$ref: '#/components/responses/Error'}
    post:
      operationId: createRoom
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                room: {type: object, properties: {name: {type: string}, keeper: {type: string}}}
      responses:
        '201': {$ref: '#/components/responses/Room'}
        '404': {$ref: '#/components/responses/Error'}
  /castles/{castleId}/rooms/{roomId}:
    get:
      operationId: getRoom
      parameters:
        - {name: castleId, in: path, required: true, schema: {type: integer}}
        - {name: roomId, in: path, required: true, schema: {type: string, format: uuid}}
      responses:
        '200': {$ref: '#/components/responses/Room'}
        '404': {$ref: '#/components/responses/Error'}
  /castles/{castleId}/guards:
    parameters: [{name: castleId, in: path, required: true, schema: {type: integer}}]
    get:
      operationId: listGuards
      parameters:
        - {name: page, in: query, schema: {type: integer, minimum: 1}}
        - {name: per_page, in: query, schema: {type: integer}}
      responses:
        '200':
          description: Guards
          content:
            application/json:
              schema:
                type: object
                properties:
                  data: {type: array, items: {$ref: '#/components/schemas/Guard'}}
                  meta:
                    type: object
                    properties: {total: {type: integer}, page: {type: integer}, total_pages: {type: integer}}
                  links:
                    type: object
                    properties: {next: {type: string, format: uri}, prev: {type: string, format: uri}}
    post:
      operationId: hireGuard
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {name: {type: string}, post: {type: integer}}}}
      responses:
        '201': {description: Hired}
  /guards/{badge}:
    get:
      operationId: getGuard
      parameters: [{name: badge, in: path, required: true, schema: {type: string, pattern: '^G-[0-9]{4}$'}}]
      responses:
        '200':
          description: A guard
          content:
            application/json: {schema: {$ref: '#/components/schemas/Guard'}}
        '404': {$ref: '#/components/responses/Error'}
  /banners/{name}:
    parameters: [{name: name, in: path, required: true, schema: {type: string}}]
    get:
      operationId: getBanner
      responses:
        '200':
          description: A banner
          content:
            application/json: {schema: {$ref: '#/components/schemas/Banner'}}
        '404': {description: None}
    put:
      operationId: putBanner
      requestBody:
        content:
          application/json: {schema: {type: object, properties: {colour: {type: string}}}}
      responses:
        '201': {description: Raised}
        '204': {description: Changed}
  /knight:
    post:
      operationId: addKnight
      requestBody: {$ref: '#/components/requestBodies/Knight'}
      responses:
        '200': {description: Added}
        '409': {$ref: '#/components/responses/Error'}
    put:
      operationId: updateKnight
      requestBody: {$ref: '#/components/requestBodies/Knight'}
      responses:
        '400': {description: Only errors are declared}
  /knights/{username}:
    get:
      operationId: getKnight
      parameters: [{name: username, in: path, required: true, schema: {type: string}}]
      responses:
        '200':
          description: A knight
          content:
            application/json: {schema: {$ref: '#/components/schemas/Knight'}}
  /regions/{id}:
    get:
      operationId: getRegion
      parameters: [{name: id, in: path, required: true, schema: {type: string}}]
      responses:
        '200':
          description: A region
          content:
            application/json: {schema: {type: object, properties: {id: {type: string}, name: {type: string}}}}
        '404': {$ref: '#/components/responses/Error'}
components:
  requestBodies:
    Knight:
      content:
        application/json: {schema: {$ref: '#/components/schemas/Knight'}}
  responses:
    Castle:
      description: A castle
      content:
        application/json: {schema: {$ref: '#/components/schemas/Castle'}}
        application/xml: {schema: {$ref: '#/components/schemas/Castle'}}
    Room:
      description: A room
      content:
        application/json:
          schema:
            type: object
            required: [success, data]
            properties:
              success: {type: boolean}
              data: {$ref: '#/components/schemas/Room'}
    Error:
      description: An error
      content:
        application/json:
          schema:
            type: object
            required: [code, message]
            properties: {code: {type: integer}, message: {type: string}}
  schemas:
    Castle:
      type: object
      xml: {name: castle}
      required: [id, name]
      additionalProperties: false
      properties:
        id: {type: integer, readOnly: true}
        name: {type: string, minLength: 1}
        region: {type: string}
        tags: {type: array, items: {type: string}}
        moat: {type: object, required: [depth], properties: {depth: {type: integer}, fish: {type: boolean}}}
        watchword: {type: string, writeOnly: true}
        listed: {type: string, readOnly: true, example: long ago}
    Room:
      type: object
      required: [id, name, floor]
      properties:
        id: {type: string, format: uuid}
        castle_id: {type: integer}
        name: {type: string}
        floor: {type: integer, example: 2}
        keeper: {type: object, properties: {name: {type: string}}}
    Guard:
      type: object
      properties: {badge: {type: string}, name: {type: string}, post: {type: integer}}
    Banner:
      type: object
      properties: {name: {type: string}, colour: {type: string}}
    Knight:
      type: object
      properties: {id: {type: integer}, username: {type: string}, rank: {type: string, default: squire}}
