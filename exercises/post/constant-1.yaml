# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The constant 1
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds n. Stop with 1 on the tape and nothing
  else. The head starts on the leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given:
  args: [n]
expect:
  value: 1
hint: The number 1 is two marks.
