# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add any number of numbers, one blank apart
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds two or more numbers, with one blank
  between neighbours. Stop with their sum on the tape and nothing else. The head starts on the
  leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  xs: { list: nat, length: 2.. }
given:
  args: [xs]
expect:
  value: sum(xs)
best: 12
hint: Two blanks in a row mean that no number is left.
