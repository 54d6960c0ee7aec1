# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The first letter
machine: s
statement: |
  X holds a word over a and b. Stop with its first letter in Y, or with the empty word if it has
  none. Macros are allowed.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: take(w, 1)
hint: Shorten the word from the right, and remember what it was before each cut.
