# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one in binary
machine: turing
statement: |
  The tape holds a number in binary, with no leading zeros, and the head starts on its first
  digit. Stop with the next number on the tape and nothing else: `1011` becomes `1100`. Use one
  tape and no nondeterminism.
for:
  w: { word: '01', length: 1.., like: [1^n, 1 $u 1^n] }
where: w = "0" or first(w) = "1"
given:
  tape: $w
expect:
  tape: $(binary(binary(w) + 1))
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Start from the last digit, and think of what happens to 111.
