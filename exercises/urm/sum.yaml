# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Sum
machine: urm
statement: |
  R1 and R2 hold x and y. Stop with x + y in R1.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x + y
hint: Nothing counts down. Count a spare register up until it equals y.
