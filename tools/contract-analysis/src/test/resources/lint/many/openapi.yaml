openapi: 3.0.3
info: {title: a, version: "1"}
paths:
  /castles/{id}: {$ref: parts/castle-path.yaml}
  /ruins:
    get: {$ref: "parts/ruins.yaml"} #! misplaced-reference
components:
  schemas:
    Castle: {$ref: parts/castle.json}
    Spare: {type: string} #! unused-component
