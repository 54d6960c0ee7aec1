# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Join two words
machine: s
statement: |
  X1 and X2 hold words u and v over a and b. Stop with u followed by v in Y. Macros are allowed.
options:
  alphabet: ab
for:
  u: { word: ab }
  v: { word: ab }
given:
  args: [u, v]
expect:
  value: u + v
hint: Letters are added on the left, so the right end of the result comes first.
