pactoVersion: "1.0"
service: {name: tours, version: 1.0.0}
dependencies:
  - {ref: "oci://registry.example/castles", compatibility: ^2.0.0, required: true}
