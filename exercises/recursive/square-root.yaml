# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Square root
machine: recursive
statement: |
  Define the square root of x, rounded down.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: sqrt(x)
hint: It is the least y for which the square of y + 1 is greater than x.
