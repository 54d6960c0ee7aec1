# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Subtract, down to 0
machine: recursive
statement: |
  Define x - y if x is at least y, and 0 otherwise. Use no minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: monus(x, y)
limits:
  forbid: minimisation
hint: Take the predecessor y times.
