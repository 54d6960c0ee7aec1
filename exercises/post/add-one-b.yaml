# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one, starting on any mark
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds one number, and the head starts on any
  one of its marks. Stop with n + 1 on the tape and nothing else. The head may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given: B(n)
expect: E(n + 1)
best: 4
hint: Keep moving until a test finds a blank.
