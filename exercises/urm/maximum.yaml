# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The larger of two numbers
machine: urm
statement: |
  R1 and R2 hold x and y. Stop with the larger of them in R1.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: max(x, y)
hint: A counter that starts at 0 meets the smaller number first.
