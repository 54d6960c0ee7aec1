# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Double a number
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds n. Stop with 2n on the tape and nothing
  else. The head starts on the leftmost mark and may end anywhere.
for:
  n: nat
given:
  args: [n]
expect:
  value: 2 * n
hint: Twice n + 1 marks is one mark too many.
