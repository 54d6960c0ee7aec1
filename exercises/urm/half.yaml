# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Half, rounded down
machine: urm
statement: |
  R1 holds x. Stop with x / 2, rounded down, in R1.
for:
  x: nat
given:
  args: [x]
expect:
  value: x / 2
hint: Count to x in twos, and look after each single unit.
