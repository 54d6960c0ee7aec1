# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Multiplication
machine: s
statement: |
  X1 and X2 hold x and y. Stop with x * y in Y. Macros are allowed, your own too.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x * y
hint: Define a macro that adds one variable to another and leaves the first as it was.
