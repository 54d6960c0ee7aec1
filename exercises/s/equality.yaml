# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Equality
machine: s
statement: |
  X1 and X2 hold x and y. Stop with 1 in Y if they are equal, and with 0 if not. Macros are
  allowed.
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: if(x = y, 1, 0)
hint: Count both down together. Either of them may run out first.
