openapi: 3.1.0
info: {title: a, version: "1"}
paths:
  /a: &plain {summary: a}
  /b: {<<: *plain, summary: b}
  /c: {summary: c, <<: *plain}
  /a: {} #! duplicate-key
