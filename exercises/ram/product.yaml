# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Product
machine: ram
statement: |
  R1 and R2 hold x and y. Stop with x * y in R0. Macros are allowed.
source: V. Čačić, Computonomicon
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x * y
hint: Adding y to R0 empties R2. Keep a copy, so that you can add it again.
