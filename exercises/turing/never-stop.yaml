# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Never stop
machine: turing
statement: |
  The tape holds any row of marks, written `1`, and blanks. Write a program that runs for ever,
  whatever the row is. Use one tape and no nondeterminism.
source: G. Lolli, Macchine di Turing
for:
  w: { word: '1_' }
given:
  tape: $w
expect:
  halt: never
limits:
  forbid: [extra-tapes, nondeterminism]
hint: A machine stops when it has no rule for what it reads.
