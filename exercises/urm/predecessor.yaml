# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Predecessor
machine: urm
statement: |
  R1 holds x. Stop with x - 1 in R1, or with 0 if x is 0.
for:
  x: nat
given:
  args: [x]
expect:
  value: monus(x, 1)
hint: Count up to x, and remember the number before.
