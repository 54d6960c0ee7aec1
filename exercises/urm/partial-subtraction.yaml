# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Partial subtraction
machine: urm
statement: |
  R1 and R2 hold x and y. If x is at least y, stop with x - y in R1. Otherwise the difference is
  undefined, and the program must never stop.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  - when: x >= y
    value: x - y
  - halt: never
hint: How many times must you add 1 to y to reach x?
