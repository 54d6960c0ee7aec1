# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Divide
machine: recursive
statement: |
  Define the quotient of x by y, rounded down. y is at least 1, so the value at y = 0 is free.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: 1..
given:
  args: [x, y]
expect:
  value: x / y
hint: The quotient is the least q for which (q + 1) y is greater than x.
