# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add
machine: recursive
statement: |
  Define the function x + y from the initial functions. Use no minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x + y
limits:
  forbid: minimisation
hint: x + 0 is x, and x + (y + 1) is the successor of x + y.
