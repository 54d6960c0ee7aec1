# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one, starting anywhere
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds one number, and the head starts anywhere:
  on the block, or any distance to either side. Stop with n + 1 on the tape and nothing else. The
  head may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  n: nat
given: E(n)
expect: E(n + 1)
best: 22
hint: A search in one direction may never end. Search both ways in turn, and mark how far you have been.
