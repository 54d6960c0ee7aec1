# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The macro REMOVE
machine: ram
statement: |
  Write out `REMOVE R1 TO R2`: stop with the old content of R1 in R2, with 0 in R1, and with R0 as
  it was. R2 may hold anything at the start. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  a: nat
  b: nat
  c: nat
given:
  registers: { R0: a, R1: b, R2: c }
expect:
  registers: { R0: a, R1: 0, R2: b }
limits:
  forbid: macros
hint: What happens to the number that R2 held before?
