contract_id: CTR-MILLS
version: 1.0.0
service_name: mills
base_path: /flour
authentication: {type: bearer, scheme: JWT}
endpoints:
  - operation_id: grind
    method: POST
    path: /sacks
    request_body:
      content:
        application/json:
          schema: {type: object, properties: {grain: {type: string, nullable: true}}}
    responses:
      202: {description: Grinding}
    rate_limit: {requests: 5, window: 1m}
