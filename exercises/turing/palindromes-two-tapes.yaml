# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Palindromes in linear time
machine: turing
statement: |
  Decide whether a word over `a` and `b` reads the same in both directions, within 4n + 8 steps on
  a word of n symbols. One tape is too slow for that, so use a second. Accept by ending in a state
  named `accept`; any other stop rejects. The head starts on the first symbol. Use no
  nondeterminism.
for:
  w: { word: ab, like: [$u $(reverse(u)), $u a $(reverse(u)), $u b $(reverse(u))] }
given:
  tape: $w
expect:
  accept: w = reverse(w)
limits:
  steps: 4 * len(w) + 8
  forbid: nondeterminism
hint: Copy the word, then read one tape forwards and the other backwards.
