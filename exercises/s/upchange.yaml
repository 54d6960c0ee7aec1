# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: From base 3 to base 2
machine: s
statement: |
  Words over a, b and c are numbers: the letters are the digits 1, 2 and 3, the base is 3, and the
  empty word is 0. Words over a and b alone can be read in base 2 as well. X holds x in base 3.
  Stop with the word that is x in base 2 in Y: for c, which is 3, that is aa. This is the function
  UPCHANGE from 2 to 3. Macros are allowed, your own too.
options:
  alphabet: abc
for:
  x: nat
given:
  args: [x]
expect:
  value: bijective(x, "ab")
hint: Count X down in base 3 while you count Y up in base 2.
