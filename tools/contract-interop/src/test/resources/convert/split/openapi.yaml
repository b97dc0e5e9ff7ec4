openapi: 3.0.3
info: {title: Barns, version: 1.0.0}
servers: [{url: /farm}]
paths:
  /animals: {$ref: paths/animals.yaml}
components:
  schemas:
    Animal: {$ref: schemas/animal.yaml}
