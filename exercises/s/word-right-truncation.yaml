# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Remove the last letter
machine: s
statement: |
  X holds a word over a and b. Stop with that word less its last letter in Y. The empty word stays
  empty. Macros are allowed.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: take(w, monus(len(w), 1))
hint: One instruction does the cutting. The result must end up in Y.
