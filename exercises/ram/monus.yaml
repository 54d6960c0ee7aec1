# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Subtraction that stops at zero
machine: ram
statement: |
  R1 and R2 hold x and y. Stop with x - y in R0, or with 0 if y is larger than x. Use INC, DEC and
  GO TO only.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: monus(x, y)
limits:
  forbid: macros
hint: Count both registers down together, and see which runs out first.
