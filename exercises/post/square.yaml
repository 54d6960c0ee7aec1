# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Square a number
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds n. Stop with the square of n on the tape
  and nothing else. The head starts on the leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given:
  args: [n]
expect:
  value: n^2
cases:
  reach: 64
hint: Copy n and multiply, or add up the first n odd numbers.
