# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Copy a word
machine: s
statement: |
  X holds a word over a and b. Stop with that word in both X and Y. Use only the instructions of
  S_n, with no macro, not even `GOTO L`.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: w
  registers: { X: w }
limits:
  forbid: macros
hint: A word can be read only by taking it apart. Build two copies as you do.
