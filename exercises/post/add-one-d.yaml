# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one, starting on the block or to its left
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds one number, and the head starts on one of
  its marks or any distance to its left. Stop with n + 1 on the tape and nothing else. The head
  may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given: D(n)
expect: E(n + 1)
best: 6
hint: Test before the first move.
