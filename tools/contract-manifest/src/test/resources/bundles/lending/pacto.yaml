# Tools that the library lends out.
pactoVersion: "1.0"
service:
  name: lending
  version: 1.2.0 # Set by the release job.
  owner: team/tools
  image: {ref: "registry.example/tools/lending:1.2.0", private: true}
  chart: {ref: ./chart, version: 0.4.0}

interfaces:
  # The front desk calls this.
  - name: api
    type: http
    port: 8080
    visibility: internal
    contract: interfaces/openapi.yaml
  - name: admin
    type: http
    port: 8081
  - name: returns
    type: event
    contract: interfaces/returns.txt

configuration:
  schema: configuration/schema.json
  values: {LOAN_DAYS: 14}

dependencies:
  - name: members
    ref: file://../members
    required: true
    compatibility: "^3.1.0"

policies:
  - name: owned
    schema: policy/schema.json

runtime:
  workload: service
  state:
    type: stateful
    persistence: {scope: shared, durability: persistent}
    dataCriticality: high
  lifecycle: {upgradeStrategy: rolling, gracefulShutdownSeconds: 20}
  health: {interface: api, path: /ready, initialDelaySeconds: 5}
  metrics: {interface: admin, path: /metrics}
scaling: {min: 2, max: 6}
metadata:
  tier: two
