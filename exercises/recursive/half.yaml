# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Half of an even number
machine: recursive
statement: |
  Define the partial function that is x / 2 if x is even. If x is odd there is no value, and the
  computation must never end.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  - when: x % 2 = 0
    value: x / 2
  - halt: never
hint: Search for a y with y + y = x.
