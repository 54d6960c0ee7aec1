# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Take 1 from a word
machine: s
statement: |
  Words over a and b are numbers: a is the digit 1, b is the digit 2, the base is 2, and the empty
  word is 0. So 1, 2, 3, 4 are a, b, aa, ab. X holds x. Stop with x - 1 in Y, or with 0 if x is 0.
  Macros are allowed.
options:
  alphabet: ab
for:
  w: { word: ab, like: a^n }
given:
  args: [w]
expect:
  value: bijective(monus(bijective(w, "ab"), 1), "ab")
hint: A last b becomes a. A last a borrows from the letters before it, if there are any.
