openapi: 3.1.0
info: {title: Lending, version: 1.2.0}
paths:
  /loans:
    get:
      operationId: listLoans
      responses:
        "200":
          description: The loans.
          content:
            application/json:
              schema: {$ref: ../shapes/loan.yaml}
