package dev.parley.interop;

import dev.parley.spec.Spec;

/** The specs of these tests. */
final class InteropTestSpecs {
    /** It allows any response, so that every verdict comes from {@code expects}. */
    static final Spec OPEN = Spec.parse("""
            openapi: 3.0.3
            info: {title: Castles, version: 1.0.0}
            paths:
              /castles/{id}:
                parameters:
                  - {name: id, in: path, required: true, schema: {type: string}}
                  - {name: q, in: query, schema: {type: string}}
                  - {name: tag, in: query, schema: {type: array, items: {type: string}}}
                  - {name: X-Tenant, in: header, schema: {type: string}}
                get:
                  operationId: getCastle
                  responses: &any
                    default:
                      description: Anything.
                      content: {application/json: {}, text/plain: {schema: {type: string}}, image/png: {}}
                put:
                  operationId: putCastle
                  requestBody:
                    content: {application/json: {}, text/plain: {}, image/png: {}}
                  responses: *any
            """);

    static final Spec STRICT = Spec.parse("""
            openapi: 3.0.3
            info: {title: Castles, version: 1.0.0}
            servers: [{url: 'https://{region}.castles.example/v1', variables: {region: {default: eu}}}]
            security: [{token: []}]
            paths:
              /castles/{id}:
                get:
                  operationId: getCastle
                  parameters: [{name: id, in: path, required: true, schema: {type: integer}}]
                  responses:
                    '200':
                      description: A castle.
                      headers: {ETag: {required: true, schema: {type: string}}}
                      content: {application/json: {schema: {$ref: '#/components/schemas/Castle'}}}
                    4XX: {description: Refused.}
              /sessions:
                post:
                  operationId: logIn
                  security: []
                  requestBody:
                    content:
                      application/json: &login
                        schema: {type: object, required: [user], properties: {user: {type: string}, pin: {type: string, format: password}}}
                      application/x-www-form-urlencoded: *login
                      multipart/form-data: *login
                  responses:
                    '200':
                      description: A session.
                      content: {application/json: {schema: {properties: {pin: {type: string, format: password}, echo: {type: string}}}}}
            components:
              securitySchemes: {token: {type: http, scheme: bearer}}
              schemas:
                Castle:
                  type: object
                  required: [id, name, kind]
                  properties:
                    id: {type: integer}
                    name: {type: string}
                    kind: {type: string, enum: [keep, palace]}
                    motto: {type: string}
            """);

    private InteropTestSpecs() {}
}
