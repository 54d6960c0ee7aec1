# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Palindromes
machine: turing
statement: |
  Decide whether a word over `a` and `b` reads the same in both directions, as the empty word
  does. Accept by ending in a state named `accept`; any other stop rejects. The head starts on the
  first symbol. Use one tape and no nondeterminism.
for:
  w: { word: ab, like: [$u $(reverse(u)), $u a $(reverse(u)), $u b $(reverse(u))] }
given:
  tape: $w
expect:
  accept: w = reverse(w)
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Compare the two ends, erase them and start again. A word of odd length has a middle.
