contract_id: CTR-WELLS
version: 1.0.0
service_name: wells
base_path: /api
endpoints:
  - operation_id: get_well
    method: GET
    path: /wells/{id}
    parameters:
      - {name: id, in: path, required: true, schema: {type: integer}}
    responses:
      200:
        description: The well
        content:
          application/json:
            schema: {type: object, properties: {depth: {type: integer}}}
