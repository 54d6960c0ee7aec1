# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Sum of three numbers
machine: ram
statement: |
  R1, R2 and R3 hold x, y and z. Stop with x + y + z in R0. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
  z: nat
given:
  args: [x, y, z]
expect:
  value: x + y + z
limits:
  forbid: macros
hint: Empty the three registers into R0, one after another.
