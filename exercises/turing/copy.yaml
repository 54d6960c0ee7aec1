# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Copy a word
machine: turing
statement: |
  The tape holds a word w over `a` and `b`, and the head starts on its first symbol. Stop with
  `w#w` on the tape and nothing else: `ab` becomes `ab#ab`. Use one tape and no nondeterminism.
for:
  w: { word: ab }
given:
  tape: $w
expect:
  tape: '$w # $w'
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Leave a marker in place of the symbol that you are carrying, so that you find your way back.
