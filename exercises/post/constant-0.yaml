# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The constant 0
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds n. Stop with 0 on the tape and nothing
  else. The head starts on the leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given:
  args: [n]
expect:
  value: 0
hint: The number 0 is one mark, not a blank tape.
