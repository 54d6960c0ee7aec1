# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add, strictly and without macros
machine: post-turing
statement: |
  The number n is n copies of the symbol 1. The head starts on the blank before x, and one blank
  stands between x and y. Compute x + y with PRINT, IF, RIGHT and LEFT alone. Compute strictly:
  name no other symbol but the blank B, and stop on the blank just before the value, with nothing
  else on the tape.
options:
  strict: true
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: x + y
limits:
  forbid: macros
hint: Fill the gap, and then take one symbol away.
