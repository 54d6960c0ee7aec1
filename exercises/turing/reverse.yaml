# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Reverse a word
machine: turing
statement: |
  The tape holds a word over `a` and `b`, and the head starts on its first symbol. Stop with the
  same symbols in the opposite order and nothing else. Use one tape and no nondeterminism.
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: reverse(w)
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Carry the symbols one by one to the left of the word.
