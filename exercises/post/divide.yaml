# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Divide one number by another
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds a and b with one blank between them. Stop
  with a / b, rounded down, on the tape and nothing else. If b is 0 there is no answer, and the
  program must not stop: let it crash or run for ever. The head starts on the leftmost mark and
  may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  a: nat
  b: nat
given:
  args: [a, b]
expect:
  - when: b > 0
    value: a / b
  - halt: [crash, never]
hint: Count how many times b can be taken from a. An erased mark can keep your place in b.
