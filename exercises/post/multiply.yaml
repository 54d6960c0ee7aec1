# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Multiply
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds a and b with one blank between them. Stop
  with the product of a and b on the tape and nothing else. The head starts on the leftmost mark
  and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  a: nat
  b: nat
given:
  args: [a, b]
expect:
  value: a * b
cases:
  reach: 64
hint: Add b to a third block, a times. An erased mark can keep your place in b.
