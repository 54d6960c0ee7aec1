# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: From base 2 to base 3
machine: s
statement: |
  Words over a, b and c are numbers: the letters are the digits 1, 2 and 3, the base is 3, and the
  empty word is 0. Words over a and b alone can be read in base 2 as well. X holds a word. Leave
  out every c, read the rest in base 2, and stop with that number in base 3 in Y: for aca, that is
  c. This is the function DOWNCHANGE from 3 to 2. Macros are allowed, your own too.
options:
  alphabet: abc
for:
  x: nat
given:
  args: [x]
expect:
  value: bijective(replace(bijective(x, "abc"), "c", ""), "ab")
hint: First remove the letters c. Then count down in base 2 and up in base 3.
