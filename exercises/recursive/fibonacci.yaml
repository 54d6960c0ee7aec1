# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Fibonacci numbers
machine: recursive
statement: |
  Define F, where F(0) = 0, F(1) = 1, and each later value is the sum of the two before it. A
  recursion sees only the previous value, so that value must hold two numbers at once, or the
  earlier one must be found again from it. The values up to F(4) must be reached within the step
  budget, so choose a code that is cheap to take apart.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: fibonacci(x)
# Decoding a pair by counting takes very many steps, so only the first few cases must finish.
cases:
  size: 4
  reach: 16
hint: Code the pair of F(x) and F(x + 1) as one number.
