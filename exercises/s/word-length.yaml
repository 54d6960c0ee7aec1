# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The length of a word
machine: s
statement: |
  Words over a and b are numbers: a is the digit 1, b is the digit 2, the base is 2, and the empty
  word is 0. So 1, 2, 3, 4 are a, b, aa, ab. X holds a word. Stop with its length, as such a
  number, in Y. Macros are allowed, your own too.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: bijective(len(w), "ab")
hint: Define `V <- V + 1` as a macro, and use it once for each letter.
