openapi: 3.0.3
info: {title: An answer of a hundred fields, version: '1'}
paths:
  /manor:
    get:
      operationId: getManor
      responses:
        '200':
          description: A manor
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Manor'}
components:
  schemas:
    Manor:
      type: object
      required: [name, f2]
      properties:
        motto: {type: string, nullable: true}
        nickname: {type: string, nullable: true}
        labels: {type: object, additionalProperties: {type: string}}
        tags: {type: array, items: {type: string}}
        owner: {$ref: '#/components/schemas/Owner'}
        name: {type: string}
        rooms: {type: array, items: {$ref: '#/components/schemas/Room'}}
        f1: {type: integer}
        f2: {type: boolean}
        f3: {type: string}
        f4: {type: integer}
        f5: {type: boolean}
        f6: {type: string}
        f7: {type: integer}
        f8: {type: boolean}
        f9: {type: string}
        f10: {type: integer}
        f11: {type: boolean}
        f12: {type: string}
        f13: {type: integer}
        f14: {type: boolean}
        f15: {type: string}
        f16: {type: integer}
        f17: {type: boolean}
        f18: {type: string}
        f19: {type: integer}
        f20: {type: boolean}
        f21: {type: string}
        f22: {type: integer}
        f23: {type: boolean}
        f24: {type: string}
        f25: {type: integer}
        f26: {type: boolean}
        f27: {type: string}
        f28: {type: integer}
        f29: {type: boolean}
        f30: {type: string}
        f31: {type: integer}
        f32: {type: boolean}
        f33: {type: string}
        f34: {type: integer}
        f35: {type: boolean}
        f36: {type: string}
        f37: {type: integer}
        f38: {type: boolean}
        f39: {type: string}
        f40: {type: integer}
        f41: {type: boolean}
        f42: {type: string}
        f43: {type: integer}
        f44: {type: boolean}
        f45: {type: string}
        f46: {type: integer}
        f47: {type: boolean}
        f48: {type: string}
        f49: {type: integer}
        f50: {type: boolean}
        f51: {type: string}
        f52: {type: integer}
        f53: {type: boolean}
    Owner:
      type: object
      properties:
        o1: {type: integer}
        o2: {type: boolean}
        o3: {type: string}
        o4: {type: integer}
        o5: {type: boolean}
        o6: {type: string}
        o7: {type: integer}
        o8: {type: boolean}
        o9: {type: string}
        o10: {type: integer}
        o11: {type: boolean}
        o12: {type: string}
        o13: {type: integer}
        o14: {type: boolean}
        o15: {type: string}
        o16: {type: integer}
        o17: {type: boolean}
        o18: {type: string}
        o19: {type: integer}
        o20: {type: boolean}
        email: {type: string, format: email}
    Room:
      type: object
      properties:
        id: {type: integer}
        r1: {type: integer}
        r2: {type: boolean}
        r3: {type: string}
        r4: {type: integer}
        r5: {type: boolean}
        r6: {type: string}
        r7: {type: integer}
        r8: {type: boolean}
        r9: {type: string}
        r10: {type: integer}
        r11: {type: boolean}
        r12: {type: string}
        r13: {type: integer}
        r14: {type: boolean}
        r15: {type: string}
        r16: {type: integer}
        r17: {type: boolean}
        r18: {type: string}
        r19: {type: integer}
        r20: {type: boolean}
