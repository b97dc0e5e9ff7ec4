# What each MCP tool tells a client of itself. An input takes no other properties than those named.
shared:
  - &spec {type: string, description: 'An OpenAPI, Swagger or CTR file, by its path in the project.'}
  - &manifest {type: string, description: A pacto.yaml or its folder. Default is the project's own folder.}
  - &text {type: string}
  - &textOrNull {type: [string, 'null']}
  - &texts {type: array, items: *text}
  - &flag {type: boolean}
  - &number {type: integer}
  - &limit {type: integer, minimum: 1, maximum: 1000, description: How many to give at most. Default is 100.}
  - &after {type: string, description: The "next" of the page before.}
  - &headers {type: object, additionalProperties: *text}
  - &body {description: 'A JSON body as its value, or any other as text beside a Content-Type header.'}
  - &request
    type: object
    required: [method, target]
    properties:
      method: *text
      target: {type: string, description: 'The path and query, such as /castles?limit=2.'}
      headers: *headers
      body: *body
  - &response
    type: object
    required: [status]
    properties: {status: *number, headers: *headers, body: *body}
  - &violations
    type: array
    items:
      type: object
      properties: {code: *text, level: *text, place: *text, expected: *text, actual: *text, source: *text}
  - &findings
    type: array
    items:
      type: object
      properties: {code: *text, level: {enum: [error, warning, hint]}, file: *text, line: *number, message: *text}
  - &accepted
    type: array
    description: Changes that do not fail, as in a file of accepted changes.
    items:
      type: object
      required: [code, reason, expires]
      properties: {code: *text, operation: *text, where: *text, reason: *text, expires: {type: string, format: date}}
  - &report
    required: [valid, findings]
    properties: {valid: {type: boolean, description: Whether no finding is an error.}, findings: *findings}
  - &draft
    required: [file, valid, written, text, findings]
    properties: {file: *text, valid: *flag, written: *flag, text: *text, findings: *findings}
  - &drafting
    properties:
      path: *manifest
      dryRun: {type: boolean, description: 'Give the new text and its findings, and write nothing.'}

tools:
  list_operations:
    description: List a spec's operations, with the ids that other tools take.
    input:
      required: [spec]
      properties:
        spec: *spec
        search: {type: string, description: 'Only those with this text in their id, path or summary.'}
        limit: *limit
    output:
      required: [total, operations]
      properties:
        total: *number
        operations:
          type: array
          items:
            type: object
            properties: {id: *text, method: *text, path: *text, summary: *text, deprecated: *flag}

  lint_spec:
    description: Find the problems in a spec, each with its file, line and remedy. Run it after every edit of a spec.
    input:
      required: [spec]
      properties: {spec: *spec}
    output: *report

  diff:
    description: Compare two specs, or two manifests. Each change is breaking, risky or safe, with a witness where there is one.
    input:
      required: [old, new]
      properties:
        old: {type: string, description: 'A file in the project, or a published SERVICE@VERSION or SERVICE@ENVIRONMENT.'}
        new: {type: string, description: Likewise.}
        provider: {type: string, description: The service whose consumers each change should name.}
        environment: {type: string, description: Only the consumers that are live there.}
        scope: {enum: [specs, manifests, both], description: What to compare of two published versions. Default is specs.}
        accepted: *accepted
        failOn: {enum: [risky, breaking, consumers, never], description: Which changes fail. Default is risky.}
        checkVersion: {type: boolean, description: Also fail if the version bump is too small.}
      dependentRequired: {environment: [provider]}
    output:
      required: [bump, changes]
      properties:
        passed: {type: boolean, description: 'Whether no change fails. Only with accepted, failOn or checkVersion.'}
        warnings: *texts
        bump: {enum: [none, patch, minor, major]}
        changes:
          type: array
          items:
            type: object
            properties:
              code: *text
              level: {enum: [breaking, risky, safe]}
              operation: *textOrNull
              where: *text
              message: *text
              witness: {description: A value that shows the break.}
              consumers: {type: [array, 'null'], items: *text}

  validate_exchange:
    description: Check a request, a response or both against a spec. A response alone needs the operation.
    input:
      required: [spec]
      properties: {spec: *spec, operation: *text, request: *request, response: *response}
    output:
      required: [valid, request, response]
      properties: {valid: *flag, operation: *textOrNull, request: *violations, response: *violations}

  generate_exchange:
    description: Generate a valid request and response for an operation. The same input gives the same data.
    input:
      required: [spec, operation]
      properties:
        spec: *spec
        operation: {type: string, description: 'An id, or a method and path such as "GET /castles/{id}".'}
        status: {type: integer, description: The response's status. Default is the lowest 2xx.}
        seed: {type: integer, description: Varies the data.}
        minimal: {type: boolean, description: Leave out all that is optional.}
    output:
      required: [operation, request, response]
      properties: {operation: *text, request: *request, response: *response}

  list_fixtures:
    description: List recorded exchanges. Drafts wait for a person's approval, which no tool can give.
    input:
      properties:
        provider: *text
        consumer: *text
        operation: *text
        status: {enum: [draft, approved, rejected, deprecated]}
        limit: *limit
        after: *after
    output:
      required: [fixtures, next]
      properties:
        next: *textOrNull
        fixtures:
          type: array
          items:
            type: object
            properties:
              id: *text
              provider: *text
              consumer: *text
              operation: *text
              status: *text
              call: *text
              test: *textOrNull

  show_fixture:
    description: Give a whole fixture, with its states, request, response and what its consumer expects.
    input:
      required: [id]
      properties:
        id: {type: string, description: 'Its id, or the start of it.'}
    output:
      required: [id, provider, operation, status, request, response, expects]
      properties:
        id: *text
        provider: *text
        consumer: *textOrNull
        operation: *text
        status: *text
        states: {type: array, items: {type: object}}
        request: {type: object}
        response: {type: object}
        expects: {type: object}

  can_i_deploy:
    description: Tell whether a published version works with all that is live in an environment. Only "yes" means that it may go out.
    input:
      required: [service, version, environment]
      properties: {service: *text, version: *text, environment: *text, accepted: *accepted}
    output:
      required: [verdict, reasons]
      properties:
        verdict: {enum: ['yes', 'no', unknown]}
        reasons:
          type: array
          items:
            type: object
            properties: {code: *text, verdict: *text, message: *text, next: *text, details: *texts}
        pairs: {type: array, items: {type: object}}
        notes: *texts

  graph:
    description: Give who depends on whom, by manifests and by fixtures, with cycles, conflicts and undeclared uses.
    input:
      properties:
        manifests: {type: array, items: *text, description: Manifests to start from. Default is the whole store.}
        environment: {type: string, description: Take the versions that are live there.}
        blastRadius: {type: string, description: 'A service, to list in "affected" all that depend on it.'}
    output:
      required: [nodes, edges, problems]
      properties:
        roots: *texts
        nodes: {type: array, items: {type: object, properties: {name: *text, versions: *texts, owner: *textOrNull}}}
        edges:
          type: array
          items: {type: object, properties: {from: *text, to: *text, kind: *text, declared: *flag, used: *flag}}
        problems: {type: array, items: {type: object, properties: {code: *text, message: *text, next: *text}}}
        affected: {type: array, items: {type: object, properties: {service: *text, distance: *number}}}

  manifest_schema:
    description: Give the JSON Schema of a service manifest (pacto.yaml).
    input: {properties: {}}
    output:
      required: [schema]
      properties: {schema: {type: object}}

  check_manifest:
    description: Check a manifest's structure, cross-references, meaning and policies.
    input:
      properties: {path: *manifest}
    output: *report

  # The two that write also take the properties of an intent.
  create_manifest:
    description: Write a new manifest from what the service does. It writes only a valid one, and never over a file.
    writes: true
    input: *drafting
    output: *draft

  edit_manifest:
    description: Change what is given in a manifest, and keep all else with its comments. It writes only a valid result.
    writes: true
    input: *drafting
    output: *draft
prompt:
  name: write_spec
  description: Write or repair a service's OpenAPI file from its code.
  arguments:
    - {name: spec, description: 'The file to write or repair. Default: openapi.yaml.', required: false}
    - {name: code, description: "Where the service's code is. Default: this project.", required: false}
