# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Remove the first letter
machine: s
statement: |
  X holds a word over a and b. Stop with that word less its first letter in Y. The empty word
  stays empty. Macros are allowed.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: drop(w, 1)
hint: Move a letter to Y only once you know that another stands before it.
