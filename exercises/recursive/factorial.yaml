# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Factorial
machine: recursive
statement: |
  Define x!, the product of the numbers from 1 to x. 0! is 1. Use no minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: factorial(x)
limits:
  forbid: minimisation
cases:
  size: 8
  reach: 16
hint: A recursion on one argument starts from a number, and its step gets the counter and the previous value.
