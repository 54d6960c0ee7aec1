# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Keep the second of three
machine: p2
statement: |
  The symbols are 0, 1 and 2, and a number is written in bijective base 2: 0 is the empty word,
  and then come 1, 2, 11, 12, 21 and so on. The tape holds x, y and z, each with a blank after it,
  and the head starts on the blank before x. Compute y. Stop on the blank just before the value,
  with nothing else on the tape.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 2
for:
  x: nat
  y: nat
  z: nat
given:
  args: [x, y, z]
expect:
  value: y
hint: Erase z from its right end, so that you know where y ends.
