pactoVersion: "1.0"
service:
  name: members
  version: 3.1.4
