# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Subtract one
machine: p2
statement: |
  The symbols are 0, 1 and 2, and a number is written in bijective base 2: 0 is the empty word,
  and then come 1, 2, 11, 12, 21 and so on. The head starts on the blank before x, which is at
  least 1. Compute x - 1. Stop on the blank just before the value, with nothing else on the tape.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 2
for:
  x: 1..
given:
  args: [x]
expect:
  value: x - 1
hint: A last 1 becomes 2 and borrows. If every digit is 1, the number gets shorter.
