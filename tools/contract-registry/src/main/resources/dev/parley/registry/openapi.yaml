openapi: 3.1.0
info:
  title: Parley registry
  version: 1.0.0
  description: >-
    Fixtures, versions, results and deployments that many teams share. Every key may read; an operation that needs
    another scope says so. A write is durable once its response is sent, and safe to repeat. A name is any one line of
    text, percent-encoded in a path or query. Responses may gain fields in later releases.
servers:
  - url: /
security:
  - key: []
tags:
  - {name: versions, description: "Services, their published versions and specs."}
  - {name: fixtures, description: Fixtures and their review.}
  - {name: results, description: "What a provider must replay, and its results."}
  - {name: deployments, description: "What is live where, and what may go there."}
  - {name: store, description: "The documents themselves, as Parley's own client reads and changes them."}
  - {name: administration, description: "Keys, the audit log and webhooks."}
  - {name: server, description: The server itself.}

paths:
  /api/services:
    get:
      operationId: listServices
      tags: [versions]
      summary: List the services that have published a version
      parameters:
        - &limit {$ref: "#/components/parameters/limit"}
        - &after {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: A page of services.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/ServiceSummary"}}
        4XX: &refused {$ref: "#/components/responses/Refused"}
        5XX: &failed {$ref: "#/components/responses/Failed"}
  /api/services/{service}:
    parameters:
      - &service {$ref: "#/components/parameters/service"}
    get:
      operationId: getService
      tags: [versions]
      summary: Get a service, with its consumers and where it is live
      responses:
        "200":
          description: The service.
          content: {application/json: {schema: {$ref: "#/components/schemas/Service"}}}
        4XX: *refused
        5XX: *failed
  /api/services/{service}/versions:
    parameters: [*service]
    get:
      operationId: listVersions
      tags: [versions]
      summary: List a service's versions, newest first
      parameters: [*limit, *after]
      responses:
        "200":
          description: A page of versions.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/VersionSummary"}}
        4XX: *refused
        5XX: *failed
  /api/services/{service}/versions/{version}:
    parameters:
      - *service
      - &version {$ref: "#/components/parameters/version"}
    get:
      operationId: getVersion
      tags: [versions]
      summary: Get a version, with the fixtures that it relies on
      responses:
        "200":
          description: The version.
          content: {application/json: {schema: {$ref: "#/components/schemas/Version"}}}
        4XX: *refused
        5XX: *failed
    put:
      operationId: publishVersion
      tags: [versions]
      summary: Publish a version
      description: >-
        Scope `record`. It freezes the spec, the manifest, and the service's draft and approved fixtures. A version
        never changes: other content gets 409. Lint errors get 422.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Publication"}}}
      responses:
        "200":
          description: It was published before, with the same content.
          content: {application/json: {schema: {$ref: "#/components/schemas/PublishedVersion"}}}
        "201":
          description: It is published.
          content: {application/json: {schema: {$ref: "#/components/schemas/PublishedVersion"}}}
        4XX: *refused
        5XX: *failed
  /api/services/{service}/versions/{version}/spec:
    parameters: [*service, *version]
    get:
      operationId: getSpec
      tags: [versions]
      summary: Get a version's spec
      responses:
        "200":
          description: The spec, as one document.
          content: {application/json: {schema: {type: object, additionalProperties: true}}}
        4XX: *refused
        5XX: *failed
  /api/services/{service}/versions/{version}/validate:
    parameters: [*service, *version]
    post:
      operationId: validateExchange
      tags: [versions]
      summary: Check a request, a response or both against a version's spec
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                operation:
                  $ref: "#/components/schemas/Name"
                  description: Needed only for a response without its request.
                request: {$ref: "#/components/schemas/Request"}
                response: {$ref: "#/components/schemas/Response"}
            example: {request: {method: GET, target: /castles/42}}
      responses:
        "200":
          description: What was found, also if the exchange is invalid.
          content: {application/json: {schema: {$ref: "#/components/schemas/Validation"}}}
        4XX: *refused
        5XX: *failed
  /api/services/{service}/versions/{version}/generate:
    parameters: [*service, *version]
    post:
      operationId: generateExchange
      tags: [versions]
      summary: Generate a request, a response or both that conform to a version's spec
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Generation"}}}
      responses:
        "200":
          description: The same seed gives the same messages.
          content:
            application/json:
              schema:
                type: object
                required: [operation]
                properties:
                  operation: {type: string}
                  request: {$ref: "#/components/schemas/Request"}
                  response: {$ref: "#/components/schemas/Response"}
        4XX: *refused
        5XX: *failed

  /api/fixtures:
    get:
      operationId: listFixtures
      tags: [fixtures]
      summary: List fixtures, newest first
      parameters:
        - {name: provider, in: query, description: Only this provider's., schema: &name {$ref: "#/components/schemas/Name"}}
        - &consumer {name: consumer, in: query, description: Only this consumer's., schema: *name}
        - {name: operation, in: query, description: Only this operation's., schema: *name}
        - {name: status, in: query, description: Only those with this status., schema: {$ref: "#/components/schemas/Status"}}
        - {name: source, in: query, description: Only those from this source., schema: {$ref: "#/components/schemas/Source"}}
        - {name: run, in: query, description: Only those that this test run made., schema: *name}
        - *limit
        - *after
      responses:
        "200": {$ref: "#/components/responses/Fixtures"}
        4XX: *refused
        5XX: *failed
    post:
      operationId: addFixture
      tags: [fixtures]
      summary: Add a draft from an exchange
      description: >-
        Scope `record`, for the provider or the consumer. An exchange that breaks the provider's published spec gets
        422. Secrets are replaced before it is stored.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/NewFixture"}}}
      responses:
        "200":
          description: The registry had it already, and it stays as it was.
          content: &fixture {application/json: {schema: {$ref: "#/components/schemas/Fixture"}}}
        "201":
          description: The new draft.
          content: *fixture
        4XX: *refused
        5XX: *failed
  /api/fixtures/{id}:
    parameters:
      - {name: id, in: path, required: true, description: The fixture's whole id., schema: {type: string}}
    get:
      operationId: getFixture
      tags: [fixtures]
      summary: Get a fixture
      responses:
        "200":
          description: The fixture.
          content: *fixture
        4XX: *refused
        5XX: *failed
    patch:
      operationId: updateFixture
      tags: [fixtures]
      summary: Change a fixture's priority, notes or environments
      description: Scope `approve`. Its approval stays valid.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                priority: {type: integer, format: int32}
                notes: {$ref: "#/components/schemas/Text"}
                environments:
                  $ref: "#/components/schemas/Names"
                  description: The environments where it applies. If empty, it applies in all.
      responses:
        "200":
          description: The fixture as it is now.
          content: *fixture
        4XX: *refused
        5XX: *failed
  /api/decisions:
    post:
      operationId: decide
      tags: [fixtures]
      summary: Approve, reject or deprecate fixtures
      description: >-
        Scope `approve`. It is for all of them or for none: if one's content is not as it was shown, the response is 409.
        The approver is the key's owner.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}
      responses:
        "200":
          description: The fixtures as they are now, then those that an approval replaced and deprecated.
          content:
            application/json:
              schema:
                type: object
                required: [fixtures]
                properties:
                  fixtures: {type: array, items: {$ref: "#/components/schemas/Fixture"}}
        4XX: *refused
        5XX: *failed

  /api/replay:
    get:
      operationId: listFixturesToReplay
      tags: [results]
      summary: List what a provider must replay, in order
      description: >-
        Its approved fixtures, and retired ones that a live consumer still relies on. If the list changes between two
        pages, the second gets 409.
      parameters:
        - &provider {name: provider, in: query, required: true, description: The provider., schema: *name, example: castle-service}
        - {name: environment, in: query, description: Also those that are limited to this environment., schema: *name}
        - *limit
        - *after
      responses:
        "200": {$ref: "#/components/responses/Fixtures"}
        4XX: *refused
        5XX: *failed
  /api/results:
    get:
      operationId: listResults
      tags: [results]
      summary: List the results of a provider's version
      parameters:
        - *provider
        - {name: version, in: query, required: true, description: The version., schema: *name, example: 1.4.0}
        - *limit
        - *after
      responses:
        "200":
          description: A page of results.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Result"}}
        4XX: *refused
        5XX: *failed
    post:
      operationId: recordResults
      tags: [results]
      summary: Record which fixtures a provider's version passed
      description: Scope `record`. The version need not be published yet. A later result replaces an earlier one.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/NewResults"}}}
      responses:
        "200":
          description: How many of them passed and failed.
          content:
            application/json:
              schema:
                type: object
                required: [passed, failed]
                properties:
                  passed: {type: integer}
                  failed: {type: integer}
        4XX: *refused
        5XX: *failed

  /api/environments:
    get:
      operationId: listEnvironments
      tags: [deployments]
      summary: List the environments
      parameters: [*limit, *after]
      responses:
        "200":
          description: A page of environments.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Environment"}}
        4XX: *refused
        5XX: *failed
  /api/environments/{environment}:
    put:
      operationId: addEnvironment
      tags: [deployments]
      summary: Add an environment
      description: Scope `deploy`. One also exists once something is deployed there.
      parameters:
        - {name: environment, in: path, required: true, description: Its name., schema: *name, example: production}
      responses:
        "200":
          description: It was there already.
          content: {application/json: {schema: {$ref: "#/components/schemas/Environment"}}}
        "201":
          description: It is new.
          content: {application/json: {schema: {$ref: "#/components/schemas/Environment"}}}
        4XX: *refused
        5XX: *failed
  /api/deployments:
    get:
      operationId: listDeployments
      tags: [deployments]
      summary: List what arrived in environments and left them, newest first
      parameters:
        - {name: service, in: query, description: Only this service's., schema: *name, example: castle-service}
        - {name: environment, in: query, description: Only this environment's., schema: *name, example: production}
        - {name: live, in: query, description: "Only events that are still live, or only those that are not.", schema: {type: boolean}}
        - *limit
        - *after
      responses:
        "200":
          description: A page of events.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Deployment"}}
        4XX: *refused
        5XX: *failed
    post:
      operationId: recordDeployment
      tags: [deployments]
      summary: Record that a version arrived in an environment, or left it
      description: Scope `deploy`. A deployment replaces the one before it. A release stays until it is retired.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [action, service, version, environment]
              properties:
                action: {$ref: "#/components/schemas/Action"}
                service: *name
                version: *name
                environment: *name
            example: {action: deployed, service: castle-service, version: 1.4.0, environment: production}
      responses:
        "200":
          description: What it changed.
          content:
            application/json:
              schema:
                type: object
                required: [service, environment, changed, ended, live]
                properties:
                  service: {type: string}
                  environment: {type: string}
                  changed: {type: boolean, description: False if this was recorded before.}
                  ended: {type: array, items: {type: string}, description: The versions that this ended.}
                  live: {type: array, items: {type: string}, description: The service's versions that are live there now.}
        4XX: *refused
        5XX: *failed
  /api/can-i-deploy:
    get:
      operationId: canIDeploy
      tags: [deployments]
      summary: Tell whether versions work with all that is live in an environment
      description: Each verdict comes with status 200. Deploy only on `yes`.
      parameters:
        - name: service
          in: query
          required: true
          description: Repeat it for services that are deployed together.
          schema: {type: array, minItems: 1, items: *name}
          example: [castle-service]
        - name: version
          in: query
          required: true
          description: One for each service, in the same order.
          schema: {type: array, minItems: 1, items: *name}
          example: [1.4.0]
        - {name: environment, in: query, required: true, description: Where they would go., schema: *name, example: production}
      responses:
        "200":
          description: The verdict, with its reasons.
          content: {application/json: {schema: {$ref: "#/components/schemas/Ruling"}}}
        4XX: *refused
        5XX: *failed
    post:
      operationId: canIDeployAccepting
      tags: [deployments]
      summary: Tell whether versions can be deployed, with some changes accepted
      description: Scope `read`. It stores nothing. Each verdict comes with status 200. Deploy only on `yes`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [versions, environment]
              properties:
                versions:
                  description: The versions that are deployed together.
                  type: array
                  minItems: 1
                  maxItems: 1000
                  items:
                    type: object
                    additionalProperties: false
                    required: [service, version]
                    properties: {service: *name, version: *name}
                environment: *name
                accepted: {$ref: "#/components/schemas/AcceptedChanges"}
            example: {versions: [{service: castle-service, version: 1.4.0}], environment: production}
      responses:
        "200":
          description: The verdict, with its reasons.
          content: {application/json: {schema: {$ref: "#/components/schemas/Ruling"}}}
        4XX: *refused
        5XX: *failed
  /api/matrix:
    get:
      operationId: listPairs
      tags: [deployments]
      summary: List consumers' versions against a provider's, by their results
      parameters:
        - *provider
        - *consumer
        - &liveIn {name: environment, in: query, description: Only the consumers' versions that are live there., schema: *name, example: production}
        - name: versions
          in: query
          description: How many of each service's newest versions to take beside its live ones.
          schema: {type: integer, minimum: 0, maximum: 20, default: 5}
        - *limit
        - *after
      responses:
        "200":
          description: A page of pairs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Pair"}}
        4XX: *refused
        5XX: *failed
  /api/diff:
    get:
      operationId: diffVersions
      tags: [versions]
      summary: Tell what one version breaks of another's spec or manifest, and for whom
      parameters:
        - {name: service, in: query, required: true, description: The provider., schema: *name, example: castle-service}
        - {name: from, in: query, required: true, description: The old version., schema: *name, example: 1.4.0}
        - {name: to, in: query, required: true, description: The new version., schema: *name, example: 2.0.0}
        - *liveIn
        - {name: scope, in: query, description: What to compare., schema: &diffScope {$ref: "#/components/schemas/DiffScope"}}
      responses:
        "200":
          description: The changes.
          content: {application/json: {schema: {$ref: "#/components/schemas/Diff"}}}
        4XX: *refused
        5XX: *failed
    post:
      operationId: checkDiff
      tags: [versions]
      summary: Compare two versions, and tell whether the changes pass
      description: It writes nothing. The options are those of `parley diff`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              required: [service, from, to]
              properties:
                service: *name
                from: *name
                to: *name
                environment: *name
                scope: *diffScope
                accepted: {$ref: "#/components/schemas/AcceptedChanges"}
                failOn: {type: string, enum: [risky, breaking, consumers, never], default: risky}
                checkVersion: {type: boolean, description: Also fail if the version bump is smaller than the changes require.}
            example: {service: castle-service, from: 1.4.0, to: 2.0.0, failOn: breaking}
      responses:
        "200":
          description: The changes and the verdict.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Diff"
                required: [passed, warnings]
                properties:
                  passed: {type: boolean}
                  warnings: {type: array, items: {type: string}}
        4XX: *refused
        5XX: *failed

  /api/me:
    get:
      operationId: getMe
      tags: [store]
      summary: Tell whose key this is, and what it may do
      responses:
        "200":
          description: The key's holder.
          content: {application/json: {schema: {$ref: "#/components/schemas/Holder"}}}
        4XX: *refused
        5XX: *failed
  /api/documents:
    get:
      operationId: listDocuments
      tags: [store]
      summary: List documents
      parameters:
        - {name: kind, in: query, description: Such as `fixtures`. Each other filter needs it., schema: {type: string}, example: fixtures}
        - {name: service, in: query, description: Only this service's., schema: {type: string}}
        - {name: group, in: query, description: Only those that are filed under this., schema: {type: string}}
        - {name: prefix, in: query, description: Only those whose names start like this., schema: {type: string}}
        - {name: status, in: query, description: Only those with this `status`., schema: {type: string}}
        - {name: consumer, in: query, description: Only those with this `consumer`., schema: {type: string}}
        - {name: order, in: query, description: How they are sorted., schema: {type: string, enum: [path, newest], default: path}}
        - *limit
        - *after
      responses:
        "200":
          description: A page of documents.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Document"}}
        4XX: *refused
        5XX: *failed
  /api/documents/{service}:
    get:
      operationId: getInventory
      tags: [store]
      summary: List the kinds and protocols of a service's documents
      description: A client that does not know one of them must not say that the service can be deployed.
      parameters:
        - {name: service, in: path, required: true, description: The service's name., schema: {type: string}, example: _all}
      responses:
        "200":
          description: Both lists are empty if the service has no documents.
          content:
            application/json:
              schema:
                type: object
                required: [kinds, protocols]
                properties:
                  kinds: {type: array, items: {type: string}}
                  protocols: {type: array, description: Those that its fixtures name., items: {type: string}}
        4XX: *refused
        5XX: *failed
  /api/documents/{service}/{kind}/{group}/{name}:
    get:
      operationId: getDocument
      tags: [store]
      summary: Get a document by its path
      parameters:
        - {name: service, in: path, required: true, description: The service that it belongs to., schema: &part {$ref: "#/components/schemas/PathPart"}, example: _all}
        - {name: kind, in: path, required: true, description: Its kind., schema: *part, example: environments}
        - {name: group, in: path, required: true, description: What it is filed under., schema: *part, example: names}
        - {name: name, in: path, required: true, description: Its name., schema: *part, example: production}
      responses:
        "200":
          description: The document.
          content: {application/json: {schema: {$ref: "#/components/schemas/Document"}}}
        4XX: *refused
        5XX: *failed
  /api/changes:
    post:
      operationId: changeDocuments
      tags: [store]
      summary: Write documents, if nothing that was read for them has changed
      description: >-
        The scope follows from what is written. It is applied whole or not at all, and once for each `id`. If something
        that was read has changed, the response is 409 with the code `stale`.
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Proposal"}}}
      responses:
        "200":
          description: How many documents it changed.
          content:
            application/json:
              schema:
                type: object
                required: [changed]
                properties:
                  changed: {type: integer, minimum: 0}
        4XX: *refused
        5XX: *failed

  /api/keys:
    get:
      operationId: listKeys
      tags: [administration]
      summary: List the keys
      description: Scope `admin`.
      parameters: [*limit, *after]
      responses:
        "200":
          description: A page of keys, without their tokens.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Key"}}
        4XX: *refused
        5XX: *failed
    post:
      operationId: createKey
      tags: [administration]
      summary: Create a key
      description: Scope `admin`. Give a `token` of your own if the request may be repeated.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [owner, scopes]
              properties:
                owner: {type: string, minLength: 1, maxLength: 200}
                scopes: {type: array, minItems: 1, items: {$ref: "#/components/schemas/Scope"}}
                services: {type: array, items: {type: string}, description: The only ones that it may change things for.}
                token: {type: string, format: password, pattern: "^parley_[0-9a-f]{48}$"}
            example: {owner: castle-client CI, scopes: [record], services: [castle-client]}
      responses:
        "201":
          description: The key, and the only copy of its token.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Key"
                required: [token]
                properties:
                  token: {type: string, format: password}
        4XX: *refused
        5XX: *failed
  /api/keys/{id}:
    delete:
      operationId: revokeKey
      tags: [administration]
      summary: Revoke a key
      description: Scope `admin`. The last admin's key gets 422.
      parameters:
        - {name: id, in: path, required: true, description: The key's id., schema: {type: string}}
      responses:
        "200":
          description: The revoked key.
          content: {application/json: {schema: {$ref: "#/components/schemas/Key"}}}
        4XX: *refused
        5XX: *failed
  /api/audit:
    get:
      operationId: listAuditEntries
      tags: [administration]
      summary: List who changed what, newest first
      description: Scope `admin`.
      parameters:
        - {name: service, in: query, description: Only this service's., schema: {type: string}}
        - *limit
        - *after
      responses:
        "200":
          description: A page of entries.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        4XX: *refused
        5XX: *failed
  /api/webhooks:
    get:
      operationId: listWebhooks
      tags: [administration]
      summary: List the webhooks
      description: Scope `admin`.
      parameters: [*limit, *after]
      responses:
        "200":
          description: A page of webhooks.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Webhook"}}
        4XX: *refused
        5XX: *failed
  /api/webhooks/{name}:
    parameters:
      - &webhook {$ref: "#/components/parameters/webhook"}
    put:
      operationId: addWebhook
      tags: [administration]
      summary: Add a webhook
      description: Scope `admin`. A name that has other content gets 409, and a host that is not allowed 422.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [url, secret]
              properties:
                url: {type: string, format: uri}
                secret: {type: string, format: password, minLength: 16, maxLength: 200, description: Signs each delivery.}
                events: {type: array, items: {$ref: "#/components/schemas/Event"}, description: By default all.}
                services: {type: array, items: {type: string}, description: By default all.}
      responses:
        "200":
          description: The webhook.
          content: {application/json: {schema: {$ref: "#/components/schemas/Webhook"}}}
        4XX: *refused
        5XX: *failed
    delete:
      operationId: removeWebhook
      tags: [administration]
      summary: Remove a webhook
      description: Scope `admin`.
      responses:
        "204": {description: There is none of that name any more.}
        4XX: *refused
        5XX: *failed
  /api/webhooks/{name}/deliveries:
    parameters: [*webhook]
    get:
      operationId: listDeliveries
      tags: [administration]
      summary: List a webhook's deliveries, newest first
      description: Scope `admin`.
      parameters: [*limit, *after]
      responses:
        "200":
          description: A page of deliveries.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Page"
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Delivery"}}
        4XX: *refused
        5XX: *failed
  /api/webhooks/{name}/pings:
    parameters: [*webhook]
    post:
      operationId: pingWebhook
      tags: [administration]
      summary: Send a webhook a test event
      description: Scope `admin`.
      requestBody:
        required: true
        content: &ping
          application/json:
            schema:
              type: object
              required: [id]
              properties:
                id: {$ref: "#/components/schemas/RequestId"}
      responses:
        "202":
          description: It is queued, as the delivery with this id.
          content: *ping
        4XX: *refused
        5XX: *failed
  /api/webhooks/{name}/retries:
    parameters: [*webhook]
    post:
      operationId: retryDeliveries
      tags: [administration]
      summary: Send a webhook's failed deliveries again
      description: Scope `admin`.
      responses:
        "200":
          description: How many are queued.
          content:
            application/json:
              schema:
                type: object
                required: [queued]
                properties:
                  queued: {type: integer}
        4XX: *refused
        5XX: *failed

  /api/openapi.json:
    get:
      operationId: getOwnSpec
      tags: [server]
      summary: Get this file
      responses:
        "200":
          description: This file.
          content: {application/json: {schema: {type: object, required: [openapi], properties: {openapi: {type: string}}}}}
        4XX: *refused
        5XX: *failed
  /health:
    get:
      operationId: getHealth
      tags: [server]
      summary: Check whether the process responds
      security: []
      responses:
        "200":
          description: The process responds.
          content: {application/json: {schema: {type: object, required: [status], properties: {status: {const: up}}}}}
        4XX: *refused
        5XX: *failed
  /ready:
    get:
      operationId: getReadiness
      tags: [server]
      summary: Tell whether it can serve requests
      security: []
      responses:
        "200":
          description: Its database responds, and it is not shutting down.
          content: {application/json: {schema: {type: object, required: [status], properties: {status: {const: ready}}}}}
        4XX: *refused
        5XX: *failed
  /metrics:
    get:
      operationId: getMetrics
      tags: [server]
      summary: Get its metrics
      responses:
        "200":
          description: In the text format of Prometheus.
          content: {text/plain: {schema: {type: string}}}
        4XX: *refused
        5XX: *failed

components:
  securitySchemes:
    key:
      type: http
      scheme: bearer
      description: The token of a key, from `parley keys create`.

  parameters:
    service: {name: service, in: path, required: true, description: The service., schema: *name, example: castle-service}
    version: {name: version, in: path, required: true, description: The version., schema: *name, example: 1.4.0}
    webhook:
      name: name
      in: path
      required: true
      description: The webhook's name.
      schema: {type: string, pattern: "^[a-z0-9][a-z0-9-]{0,63}$"}
      example: chat
    limit:
      name: limit
      in: query
      description: The most items on the page.
      schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
    after:
      name: after
      in: query
      description: The `next` of the page before.
      schema: {type: string}

  responses:
    Refused:
      description: >-
        Nothing has changed. 400 is malformed, 401 has no valid key, 403 too small a scope, 404 names something unknown,
        409 does not fit what is stored, 413 is too large, 415 is not JSON, 422 breaks a rule, and 429 is too frequent.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Failed:
      description: The server or its database failed. The request may be repeated.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Fixtures:
      description: A page of fixtures.
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Page"
            properties:
              items: {type: array, items: {$ref: "#/components/schemas/Fixture"}}

  schemas:
    Name:
      description: One line of text that is not blank. Spaces around it do not count.
      type: string
      minLength: 1
      maxLength: 1000
    Names: {type: array, maxItems: 1000, items: *name}
    Text: {type: string, maxLength: 65536}
    Time: {type: string, format: date-time}
    RequestId: {type: string, pattern: "^[A-Za-z0-9_-]{8,64}$", description: "New for each change, and the same when it is sent again."}
    Page:
      description: A page may be short, or even empty, though more follow. Read on until `next` is null.
      type: object
      required: [items, next]
      properties:
        items: {type: array}
        next: {type: [string, "null"]}
    Problem:
      type: object
      required: [title, status, code, detail]
      properties:
        title: {type: string}
        status: {type: integer, minimum: 400, maximum: 599}
        code: {type: string, description: "A word for programs, such as `not-found`. It never changes."}
        detail: {type: string, description: "The cause, and what to do next."}

    Labels:
      type: object
      additionalProperties: {type: string}
    ServiceSummary:
      type: object
      required: [name, latest, labels]
      properties:
        name: {type: string}
        latest: {type: [string, "null"], description: The version that was published last.}
        labels: {$ref: "#/components/schemas/Labels"}
    Service:
      $ref: "#/components/schemas/ServiceSummary"
      required: [consumers, live]
      properties:
        consumers: {type: array, items: {type: string}, description: The services of which some version relies on it.}
        live: {type: array, items: {$ref: "#/components/schemas/Deployment"}}
    VersionSummary:
      type: object
      required: [service, version, publishedAt, labels, spec]
      properties:
        service: {type: string}
        version: {type: string}
        publishedAt: {$ref: "#/components/schemas/Time"}
        labels: {$ref: "#/components/schemas/Labels"}
        spec: {type: [string, "null"], description: The hash of its spec.}
        manifest: {type: object, additionalProperties: true, description: "What its manifest declares, if it has one."}
    Version:
      $ref: "#/components/schemas/VersionSummary"
      required: [fixtures, leftOut]
      properties:
        fixtures:
          type: array
          items:
            type: object
            required: [provider, operation, id, content, approved]
            properties:
              provider: {type: string}
              operation: {type: string}
              id: {type: string}
              content: {type: string}
              approved: {type: boolean, description: Whether it was approved when the version was published.}
        leftOut:
          description: Rejected and deprecated fixtures whose calls it may still make.
          type: array
          items:
            type: object
            required: [provider, id, status, call]
            properties:
              provider: {type: string}
              id: {type: string}
              status: {type: string}
              call: {type: string}
    PublishedVersion:
      $ref: "#/components/schemas/Version"
      required: [published, new, warnings]
      properties:
        published: {const: true}
        new: {type: boolean}
        warnings: {type: array, items: {type: string}}
    Publication:
      type: object
      additionalProperties: false
      properties:
        spec:
          description: The OpenAPI document, or its text as YAML or JSON. No `$ref` in it may lead to another file or a host.
          type: [object, string]
          additionalProperties: true
        manifest:
          description: >-
            The text of `pacto.yaml`, and of each file that it refers to, by path. It supplies the default spec and
            owner. Name other services with `oci://`: no path leads out of these files.
          type: object
          required: [pacto.yaml]
          additionalProperties: {type: string}
        consumers:
          $ref: "#/components/schemas/Names"
          description: Other names that its fixtures are recorded under.
        labels:
          type: object
          additionalProperties: false
          properties:
            branch: &label {type: string, maxLength: 1000}
            commit: *label
            owner: *label
            team: *label
        refuseBreaking: {type: boolean, description: "Refuse a spec or manifest that breaks that of a live version, or else of the last one."}
        force: {type: boolean, description: "Publish despite lint errors, or having neither a spec nor a fixture."}
      examples:
        - {labels: {team: castles}, force: true}

    Headers:
      description: Without a `Content-Type`, a `body` is JSON.
      type: object
      maxProperties: 200
      additionalProperties: {type: string}
    Request:
      type: object
      additionalProperties: false
      required: [method, target]
      properties:
        method: {type: string, pattern: "^[A-Za-z-]+$", examples: [GET]}
        target: {type: string, pattern: "^/\\S*$", description: The percent-encoded path and query., examples: [/castles/42]}
        headers: {$ref: "#/components/schemas/Headers"}
        body: &body {description: "A JSON body as its value, and any other as its text."}
        base64: &base64 {type: string, contentEncoding: base64, description: "The body's exact bytes, in place of `body`."}
    Response:
      type: object
      additionalProperties: false
      required: [status]
      properties:
        status: &httpStatus {type: integer, minimum: 100, maximum: 599, examples: [200]}
        headers: {$ref: "#/components/schemas/Headers"}
        body: *body
        base64: *base64
    Validation:
      type: object
      required: [valid, operation, request, response]
      properties:
        valid: {type: boolean}
        operation: {type: [string, "null"]}
        request: {type: array, items: {$ref: "#/components/schemas/Violation"}}
        response: {type: array, items: {$ref: "#/components/schemas/Violation"}}
    Violation:
      type: object
      required: [code, level, place, expected, actual, source]
      properties:
        code: {type: string}
        level: {type: string, enum: [error, warning]}
        place: {type: string}
        expected: {type: string}
        actual: {type: string}
        source: {type: string}
    Generation:
      type: object
      additionalProperties: false
      required: [operation]
      properties:
        operation:
          $ref: "#/components/schemas/Name"
          description: Its id, or its method and path.
          examples: [getCastle]
        only: {type: string, enum: [request, response]}
        status: *httpStatus
        mediaType:
          $ref: "#/components/schemas/Name"
          description: The response's, or the request's if only that is wanted.
        example:
          $ref: "#/components/schemas/Name"
          description: The name of one of the response's examples.
        seed: {type: integer, format: int64}
        minimal: {type: boolean, description: Leave out all that is optional.}
        examples: {type: boolean, default: true, description: Use the spec's examples and defaults.}

    Status: {type: string, enum: [draft, approved, rejected, deprecated]}
    Source: {type: string, enum: [consumer, provider, manual]}
    State:
      type: object
      additionalProperties: false
      required: [name]
      properties:
        name: *name
        params: {type: object, additionalProperties: true}
    Expects:
      description: 'What the consumer reads, by location, such as `{"$.name": {"type": "string"}}`.'
      type: object
      additionalProperties: {type: object, additionalProperties: true}
    Fixture:
      description: Its file, and the hash of its content. An older or an edited file may omit optional properties.
      type: object
      required: [id, content, provider, operation, status, source, priority, states, request, response, expects]
      properties:
        formatVersion: {type: integer}
        id: {type: string}
        content: {type: string, description: What a decision or a result is about. Priority and notes do not count.}
        provider: {type: string}
        providerVersion: {type: [string, "null"], description: The `info.version` of the spec that it was made with.}
        consumer: {type: [string, "null"]}
        operation: {type: string}
        status: {$ref: "#/components/schemas/Status"}
        source: {$ref: "#/components/schemas/Source"}
        priority: {type: integer}
        environments: {type: array, items: {type: string}}
        states:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: {type: string}
              params: {type: object, additionalProperties: true}
        request:
          type: object
          required: [method, path]
          properties:
            method: {type: string}
            path: {type: string}
            query: {type: object, additionalProperties: true}
            headers: {type: object, additionalProperties: true}
            body: {description: "A JSON body. Any other is in `text`, `base64` or `parts`."}
        response:
          type: object
          required: [status]
          properties:
            status: {type: integer}
            headers: {type: object, additionalProperties: true}
            body: {description: As in the request.}
        expects: {$ref: "#/components/schemas/Expects"}
        createdFrom:
          type: object
          properties:
            test: {type: [string, "null"]}
            run: {type: [string, "null"]}
            time: {type: [string, "null"], format: date-time}
            by: {type: [string, "null"]}
        replaces: {type: array, items: {type: string}}
        approvedBy: {type: [string, "null"]}
        approvedAt: {type: [string, "null"], format: date-time}
        editedSinceApproval: {const: true, description: It must be approved again.}
        notes: {type: [string, "null"]}
    NewFixture:
      type: object
      additionalProperties: false
      required: [provider, request, response]
      properties:
        provider: *name
        version:
          $ref: "#/components/schemas/Name"
          description: The provider's version whose spec it must conform to. By default the one that was published last.
        consumer: *name
        run:
          $ref: "#/components/schemas/Name"
          description: A name that the drafts of one test run share, to list and approve them together.
        states: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/State"}}
        request: {$ref: "#/components/schemas/Request"}
        response: {$ref: "#/components/schemas/Response"}
        expects: {$ref: "#/components/schemas/Expects"}
        priority: {type: integer, format: int32, default: 3}
        notes: {$ref: "#/components/schemas/Text"}
      examples:
        - provider: castle-service
          consumer: castle-client
          request: {method: GET, target: /castles/0}
          response: {status: 404}
    Decision:
      type: object
      additionalProperties: false
      required: [status, fixtures]
      properties:
        status: {type: string, enum: [approved, rejected, deprecated]}
        fixtures:
          type: array
          minItems: 1
          maxItems: 1000
          items:
            type: object
            additionalProperties: false
            required: [id, content]
            properties:
              id: *name
              content:
                $ref: "#/components/schemas/Name"
                description: The fixture's `content`, as it was shown.
        reason:
          $ref: "#/components/schemas/Text"
          description: Why they are rejected or deprecated. It is added to their notes.

    Result:
      type: object
      required: [provider, providerVersion, fixture, content, passed]
      properties:
        provider: {type: string}
        providerVersion: {type: string}
        fixture: {type: string}
        content: {type: string}
        passed: {type: boolean}
    NewResults:
      type: object
      additionalProperties: false
      required: [provider, version, results]
      properties:
        provider: *name
        version: *name
        results:
          type: array
          minItems: 1
          maxItems: 1000
          items:
            type: object
            additionalProperties: false
            required: [fixture, content, passed]
            properties:
              fixture:
                $ref: "#/components/schemas/Name"
                description: Its id.
              content:
                $ref: "#/components/schemas/Name"
                description: Its `content`, as it was replayed.
              passed: {type: boolean}

    Environment:
      type: object
      required: [name]
      properties:
        name: {type: string}
    Action: {type: string, enum: [deployed, released, undeployed, retired]}
    Deployment:
      type: object
      required: [action, service, version, environment, at, by, live]
      properties:
        action: {$ref: "#/components/schemas/Action"}
        service: {type: string}
        version: {type: string}
        environment: {type: string}
        at: {$ref: "#/components/schemas/Time"}
        by: {type: string}
        live: {type: boolean, description: Whether it is still live.}
    Verdict: {type: string, enum: ["yes", "no", unknown]}
    Pair:
      type: object
      required: [consumer, consumerVersion, provider, providerVersion, fixtures, passed, verdict]
      properties:
        consumer: {type: string}
        consumerVersion: {type: string}
        provider: {type: string}
        providerVersion: {type: [string, "null"], description: Null if the provider is not live there.}
        fixtures: {type: integer}
        passed: {type: integer}
        verdict: {$ref: "#/components/schemas/Verdict"}
    Ruling:
      type: object
      required: [verdict, reasons, pairs, notes]
      properties:
        verdict: {$ref: "#/components/schemas/Verdict"}
        reasons:
          type: array
          items:
            type: object
            required: [code, verdict, message, next, details]
            properties:
              code: {type: string}
              verdict: {$ref: "#/components/schemas/Verdict"}
              message: {type: string}
              next: {type: string}
              details: {type: array, items: {type: string}}
        pairs: {type: array, items: {$ref: "#/components/schemas/Pair"}}
        notes: {type: array, items: {type: string}, description: What was not judged.}
    AcceptedChanges:
      description: Changes that do not fail, as in the file of `--accepted`.
      type: array
      maxItems: 1000
      items:
        type: object
        additionalProperties: false
        required: [code, reason, expires]
        properties:
          code: {type: string}
          operation: {type: string}
          where: {type: string}
          reason: {type: string}
          expires: {type: string, format: date}
    DiffScope:
      description: "`both` compares each of the two that both versions have."
      type: string
      enum: [specs, manifests, both]
      default: specs
    Diff:
      type: object
      required: [bump, changes]
      properties:
        bump: {type: string, enum: [none, patch, minor, major]}
        changes:
          type: array
          items:
            type: object
            required: [code, level, operation, where, message, witness, consumers]
            properties:
              code: {type: string}
              level: {type: string, enum: [breaking, risky, safe]}
              operation: {type: [string, "null"]}
              where: {type: string}
              message: {type: string}
              witness: {description: "A value that shows the change, or null."}
              consumers:
                description: The consumers that it affects. Null if the provider has no known consumer.
                type: [array, "null"]
                items: {type: string}

    PathPart: {type: string, pattern: "^[A-Za-z0-9_]([A-Za-z0-9_.-]{0,62}[A-Za-z0-9_-])?$"}
    Path:
      type: string
      pattern: "^[A-Za-z0-9_][A-Za-z0-9_.-]*(/[A-Za-z0-9_][A-Za-z0-9_.-]*){3}$"
      examples: [_all/environments/names/production]
    Document:
      type: object
      required: [path, digest, document]
      properties:
        path: {$ref: "#/components/schemas/Path"}
        digest: {type: string}
        document: {type: object, additionalProperties: true}
    Proposal:
      type: object
      required: [id]
      properties:
        id: {$ref: "#/components/schemas/RequestId"}
        restore: {type: boolean, description: "A copy from another store, which keeps names and times. Scope `admin`."}
        reads:
          type: array
          items:
            type: object
            required: [path]
            properties:
              path: {$ref: "#/components/schemas/Path"}
              digest: {type: [string, "null"], description: Null if there was no such document.}
        lists:
          type: array
          items:
            type: object
            required: [kind, digest]
            properties:
              kind: {type: string}
              service: {type: string}
              group: {type: string}
              prefix: {type: string}
              status: {type: string}
              consumer: {type: string}
              digest: {type: string}
        writes:
          type: array
          items:
            type: object
            required: [path, document]
            properties:
              path: {$ref: "#/components/schemas/Path"}
              document: {type: [object, "null"], additionalProperties: true, description: Null removes it.}

    Scope: {type: string, enum: [read, record, approve, deploy, admin]}
    Holder:
      type: object
      required: [id, owner, scopes, services]
      properties:
        id: {type: string}
        owner: {type: string}
        scopes: {type: array, items: {$ref: "#/components/schemas/Scope"}}
        services: {type: array, items: {type: string}, description: Empty if it is not limited.}
    Key:
      $ref: "#/components/schemas/Holder"
      required: [createdAt, revokedAt]
      properties:
        createdAt: {$ref: "#/components/schemas/Time"}
        revokedAt: {type: [string, "null"], format: date-time}
    AuditEntry:
      type: object
      required: [id, at, keyId, owner, action, service, subjects]
      properties:
        id: {type: integer}
        at: {$ref: "#/components/schemas/Time"}
        keyId: {type: string}
        owner: {type: string}
        action: {type: string}
        service: {type: string}
        subjects: {type: array, items: {type: string}}
    Event: {type: string, enum: [draft, approval, failed-verification, breaking-version]}
    Webhook:
      type: object
      required: [name, target, events, services, createdAt]
      properties:
        name: {type: string}
        target: {type: string, description: "The scheme, host and port of its URL. The rest may be secret."}
        events: {type: array, items: {$ref: "#/components/schemas/Event"}}
        services: {type: array, items: {type: string}}
        createdAt: {$ref: "#/components/schemas/Time"}
    Delivery:
      type: object
      required: [id, event, service, state, attempts, outcome, createdAt, nextAttemptAt]
      properties:
        id: {type: string}
        event: {type: string, description: "An event's name, or `ping`."}
        service: {type: string}
        state: {type: string, enum: [pending, delivered, failed]}
        attempts: {type: integer}
        outcome: {type: string}
        createdAt: {$ref: "#/components/schemas/Time"}
        nextAttemptAt: {type: [string, "null"], format: date-time}
