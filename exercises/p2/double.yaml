# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Double
machine: p2
statement: |
  The symbols are 0 and 1, and the number n is n copies of 1. The head starts on the blank before
  x. Compute 2x. The tape ends with the blank after x, so build the value on the left. Stop on the
  blank just before the value, with nothing else on the tape.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 1
for:
  x: nat
given:
  args: [x]
expect:
  value: 2 * x
hint: For each 1 that you erase, write two beyond the blank on the left.
