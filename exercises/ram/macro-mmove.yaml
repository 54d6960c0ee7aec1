# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The macro MMOVE
machine: ram
statement: |
  Write out `MMOVE 2 FROM R1.. TO R3..`: stop with the old contents of R1 and R2 in R3 and R4, and
  with 0 in R1 and R2. R3 and R4 may hold anything at the start. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  a: nat
  b: nat
  c: nat
  d: nat
given:
  registers: { R1: a, R2: b, R3: c, R4: d }
expect:
  registers: { R1: 0, R2: 0, R3: a, R4: b }
limits:
  forbid: macros
hint: It is REMOVE twice. The jumps of the second copy need new targets.
