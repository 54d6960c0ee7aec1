# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Partial subtraction
machine: s
statement: |
  X1 and X2 hold x and y. If x is at least y, stop with x - y in Y. Otherwise the difference is
  undefined, and the program must never stop. Macros are allowed.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  - when: x >= y
    value: x - y
  - halt: never
hint: Taking 1 from 0 leaves 0 and goes on, so you have to test for that case yourself.
