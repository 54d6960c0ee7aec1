# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Identity
machine: s
statement: |
  X holds x. Stop with x in Y. Use only the instructions of S, with no macro, not even `GOTO L`.
for:
  x: nat
given:
  args: [x]
expect:
  value: x
limits:
  forbid: macros
hint: A loop that tests at its end runs at least once. What does that do for x = 0?
