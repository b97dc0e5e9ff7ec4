openapi: 3.0.3
info: { title: Towers, version: '1' }
paths:
  /castles/{castleId}/towers:
    post:
      operationId: createTower
      responses:
        '201': { description: Created, content: { application/json: { schema: { required: [id] } } } }
  /castles/{castleId}/towers/{id}:
    get:
      operationId: getTower
      responses:
        '200': { description: A tower, content: { application/json: { schema: { required: [id] } } } }
        '404': { description: No such tower }
    delete:
      operationId: deleteTower
      responses:
        '204': { description: Gone }
