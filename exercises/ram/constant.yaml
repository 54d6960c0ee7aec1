# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The constant 3
machine: ram
statement: |
  R1 holds x. Whatever x is, stop with 3 in R0. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: 3
limits:
  forbid: macros
hint: R0 starts at 0, and a program stops after its last instruction.
