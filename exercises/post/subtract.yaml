# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Subtract
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds a and b with one blank between them. If a
  is at least b, stop with a - b on the tape and nothing else. Otherwise there is no answer, and
  the program must not stop: let it crash or run for ever. The head starts on the leftmost mark
  and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  a: nat
  b: nat
given:
  args: [a, b]
expect:
  - when: a >= b
    value: a - b
  - halt: [crash, never]
hint: Erase one mark from each number in turn.
