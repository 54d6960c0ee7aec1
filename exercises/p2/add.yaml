# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add
machine: p2
statement: |
  The symbols are 0 and 1, and the number n is n copies of 1. The tape holds x and y, each with a
  blank after it, and the head starts on the blank before x. Compute x + y. Stop on the blank just
  before the value, with nothing else on the tape.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 1
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x + y
hint: Fill the gap, and then take one symbol away.
