# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one, starting on the last mark
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds one number, and the head starts on its
  rightmost mark. Stop with n + 1 on the tape and nothing else. The head may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given: A'(n)
expect: E(n + 1)
best: 3
hint: Which blank cell is sure to be next to the head?
