# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The last letter
machine: s
statement: |
  X holds a word over a and b. Stop with its last letter in Y, or with the empty word if it has
  none. Macros are allowed.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: take(reverse(w), 1)
hint: There are three cases, not two.
