# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Identity
machine: ram
statement: |
  R1 holds x. Stop with x in R0. R1 need not keep its content. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: x
limits:
  forbid: macros
hint: DEC is the only way to learn what a register holds. Count R1 down, and R0 up.
