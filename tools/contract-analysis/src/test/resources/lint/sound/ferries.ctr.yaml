contract_id: CTR-FERRIES
version: 2.1.0-rc.1
service_name: ferries
metadata: {description: Crossings by ferry, owner: harbour}
authentication: {type: basic}
endpoints:
  - operation_id: cancel
    method: DELETE
    path: /bookings/{id}
    summary: Cancel a booking
    parameters:
      - {name: id, in: path, required: true, description: The booking, schema: {type: string}}
    responses:
      204: {description: Cancelled}
      404: {description: No such booking}
    rate_limit: {requests: 5, window: 1m}
