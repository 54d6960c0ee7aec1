# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Power
machine: recursive
statement: |
  Define x to the power y. Any number to the power 0 is 1, and so is 0 to the power 0. Use no
  minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x ^ y
limits:
  forbid: minimisation
cases:
  reach: 16
hint: The base is the constant 1, which is Sc o Z.
