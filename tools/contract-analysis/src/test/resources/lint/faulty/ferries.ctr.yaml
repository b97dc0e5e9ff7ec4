contract_id: CTR-FERRIES
version: 2.1 #! invalid-value
service_name: ferries
protocol: gRPC #! invalid-value
base_path: api #! invalid-value
owner: harbour #! unknown-field
metadata:
  description: Crossings
  description: Crossings by ferry #! duplicate-key
authentication:
  type: digest #! invalid-value
  token_location: body #! invalid-value
endpoints:
  - operation_id: book #! missing-rate-limit
    method: POST
    path: /bookings
    requestBody: {} #! unknown-field
    responses:
      201: {$ref: '#/components/responses/Booked'} #! broken-reference
  - operation_id: book_again #! ambiguous-path
    method: post
    path: /bookings
  - method: DELETE #! path-parameter
    operation_id: book #! duplicate-operation-id
    path: /bookings/{id}
    rate_limit:
      requests: 0 #! invalid-value
      window: a minute #! invalid-value
  - method: FETCH #! invalid-value
    path: ports #! invalid-value
  - {method: GET} #! missing-field
  - GET /ports #! wrong-type
  - method: PUT
    path: /ports
    rate_limit: 30 #! wrong-type
components:
  schemas:
    Port: {type: text} #! invalid-value
