# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Predecessor
machine: recursive
statement: |
  Define x - 1, taking the predecessor of 0 to be 0. Use no minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: monus(x, 1)
limits:
  forbid: minimisation
hint: The step of a recursion is given the counter.
