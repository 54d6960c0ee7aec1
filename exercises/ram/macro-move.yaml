# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The macro MOVE
machine: ram
statement: |
  Write out `MOVE R1 TO R2 USING R3`: stop with the old content of R1 in both R1 and R2, and with
  0 in R3. R2 and R3 may hold anything at the start. Use INC, DEC and GO TO only.
source: V. Čačić, Computonomicon
for:
  a: nat
  b: nat
  c: nat
given:
  registers: { R1: a, R2: b, R3: c }
expect:
  registers: { R1: a, R2: a, R3: 0 }
limits:
  forbid: macros
hint: Reading R1 empties it. Count up two registers as you do, and give one of them back.
