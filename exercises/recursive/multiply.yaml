# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Multiply
machine: recursive
statement: |
  Define the product of x and y. Use no minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x * y
limits:
  forbid: minimisation
hint: Define addition first. Then x (y + 1) is x y + x.
