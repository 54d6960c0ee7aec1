# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Partial subtraction
machine: ram
statement: |
  R1 and R2 hold x and y. If x is at least y, stop with x - y in R0. Otherwise the difference is
  undefined, and the program must never stop. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  - when: x >= y
    value: x - y
  - halt: never
limits:
  forbid: macros
hint: What does a DEC do that jumps to its own number?
