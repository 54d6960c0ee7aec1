# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one, starting to the right
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds one number, and the head starts on a
  blank, any distance to its right. Stop with n + 1 on the tape and nothing else. The head may end
  anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given: C'(n)
expect: E(n + 1)
best: 5
hint: Find the block first, then step back.
