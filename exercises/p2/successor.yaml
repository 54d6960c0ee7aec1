# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one
machine: p2
statement: |
  The symbols are 0, 1 and 2, and a number is written in bijective base 2: 0 is the empty word,
  and then come 1, 2, 11, 12, 21 and so on. The head starts on the blank before x. Compute x + 1.
  Stop on the blank just before the value, with nothing else on the tape.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 2
for:
  x: nat
given:
  args: [x]
expect:
  value: x + 1
hint: A loop ends only on a blank. A digit put in front of x can end the carry.
