openapi: 3.0.3
info: { title: Guide service, version: 1.0.0 }

paths:
  /guides/{id}:
    get:
      operationId: getGuide
      parameters: [{ $ref: '#/components/parameters/Id' }]
      responses:
        '200':
          description: The guide
          content:
            application/json:
              schema:
                type: object
                required: [id, name, castleId]
                properties:
                  id: { type: integer, minimum: 1 }
                  name: { type: string }
                  castleId: { type: string }
        '404': { description: No such guide }

  /guides/{id}/leaflet:
    get:
      operationId: getLeaflet
      parameters: [{ $ref: '#/components/parameters/Id' }]
      responses:
        '200':
          description: An invitation to visit the guide's castle
          content:
            text/plain:
              schema: { type: string }
        '404': { description: No such guide }

components:
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer, format: int64, minimum: 1 } }
