# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add 1 to a word
machine: s
statement: |
  Words over a and b are numbers: a is the digit 1, b is the digit 2, the base is 2, and the empty
  word is 0. So 1, 2, 3, 4 are a, b, aa, ab. X holds x. Stop with x + 1 in Y. Macros are allowed.
options:
  alphabet: ab
for:
  w: { word: ab, like: b^n }
given:
  args: [w]
expect:
  value: bijective(bijective(w, "ab") + 1, "ab")
hint: A last a becomes b. A last b becomes a, and the 1 is carried.
