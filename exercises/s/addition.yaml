# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Addition
machine: s
statement: |
  X1 and X2 hold x and y. Stop with x + y in Y. Macros are allowed.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x + y
hint: Copy one number to Y, and count the other down.
