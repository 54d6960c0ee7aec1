# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The macro ARGS
machine: ram
statement: |
  Write out `ARGS R2`: stop with a copy of R2 in R1, with R2 as it was, and with 0 in R0. R0 and
  R1 may hold anything at the start. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  a: nat
  b: nat
  c: nat
given:
  registers: { R0: a, R1: b, R2: c }
expect:
  registers: { R0: 0, R1: c, R2: c }
limits:
  forbid: macros
hint: R0 has to end at 0 anyway, so it can serve as the spare register.
