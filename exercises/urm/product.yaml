# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Product
machine: urm
statement: |
  R1 and R2 hold x and y. Stop with x * y in R1.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x * y
hint: Use two counters, one up to x and one up to y. The inner one must start again each time.
