# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Primality
machine: recursive
statement: |
  Define the function that is 1 if x is a prime number, and 0 otherwise. 0 and 1 are not prime.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: if(isprime(x), 1, 0)
cases:
  size: 8
  reach: 64
hint: Count the divisors of x, or look for the least one after 1.
