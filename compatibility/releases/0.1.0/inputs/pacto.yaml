pactoVersion: "1.0"
service: {name: castles, version: 1.0.0, owner: team/castles}
interfaces:
  - {name: api, type: http, port: 8080, contract: castles.yaml}
