# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The macro ZERO
machine: ram
statement: |
  Write out `ZERO R1`: stop with 0 in R1, and with R0 and R2 as they were. Use INC, DEC and GO TO
  only.
source: V. Čačić, Computonomicon
for:
  a: nat
  b: nat
  c: nat
given:
  registers: { R0: a, R1: b, R2: c }
expect:
  registers: { R0: a, R1: 0, R2: c }
limits:
  forbid: macros
hint: One DEC takes away one unit. Repeat it until it jumps.
