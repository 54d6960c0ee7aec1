# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add two numbers, one blank apart
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds a and b with one blank between them. Stop
  with a + b on the tape and nothing else. The head starts on the leftmost mark and may end
  anywhere.
source: V. A. Uspensky, The Post Machine
for:
  a: nat
  b: nat
given:
  args: [a, b]
expect:
  value: a + b
best: 8
hint: Filling the gap leaves a + b + 3 marks. How many should there be?
