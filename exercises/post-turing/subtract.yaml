# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Subtract
machine: post-turing
statement: |
  The number n is n copies of the symbol 1. The head starts on the blank before x, and one blank
  stands between x and y. If x is at least y, stop with x - y copies of 1 anywhere on the tape.
  Otherwise there is no value, and the program must run for ever.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  - when: x >= y
    value: x - y
  - halt: never
hint: Erase the last symbol of y and the first of x, in turn.
