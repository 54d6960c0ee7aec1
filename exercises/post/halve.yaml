# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Divide by 2
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds n. Stop with n / 2, rounded down, on the
  tape and nothing else. The head starts on the leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given:
  args: [n]
expect:
  value: n / 2
hint: Build the result in a second block.
