openapi: 3.0.3
info: {title: Harbour, version: 1.0.0}
paths:
  /ships:
    post:
      operationId: registerShip
      parameters:
        - {name: notify, in: query, schema: {type: boolean}}
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/NewShip'}
      responses:
        "201":
          description: Registered
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Ship'}
  /ships/{id}:
    get:
      operationId: getShip
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer, format: int64, minimum: 1}}
      responses:
        "200":
          description: The ship
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Ship'}
        "404": {description: No such ship}
components:
  schemas:
    NewShip:
      type: object
      required: [name, kind]
      properties:
        name: {type: string, minLength: 1, maxLength: 60}
        kind: {type: string, enum: [ferry, tug, yacht]}
        city: {type: string}
        tags: {type: array, maxItems: 5, items: {type: string}}
    Ship:
      type: object
      required: [id, name, kind]
      properties:
        id: {type: integer, format: int64}
        name: {type: string, minLength: 1, maxLength: 60}
        kind: {type: string, enum: [ferry, tug, yacht]}
        city: {type: string}
        tags: {type: array, maxItems: 5, items: {type: string}}
        registeredAt: {type: string, format: date-time}
        owner:
          type: object
          required: [email]
          properties:
            name: {type: string}
            email: {type: string, format: email}
