openapi: 3.2.0 #! missing-field
info: {title: a, version: "1"}
tags: [{name: a, parnet: b}] #! unknown-field
