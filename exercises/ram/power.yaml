# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Power
machine: ram
statement: |
  R1 and R2 hold x and y. Stop with x to the power y in R0; 0 to the power 0 is 1. Macros are
  allowed, your own too.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x ^ y
cases:
  size: 6
  reach: 12
hint: Start from 1 and multiply y times. Define the product as a macro, and call it.
