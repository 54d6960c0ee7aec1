# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Zero
machine: p2
statement: |
  The symbols are 0 to 3. The tape holds two numbers in bijective base 3, each with a blank after
  it, and the head starts on the blank before the first. Compute 0, which is the empty word: stop
  with a blank tape.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 3
for:
  x: nat
  y: nat
given:
  args: [x, y]
expect:
  value: 0
hint: (r) makes a cell blank, whatever it holds.
