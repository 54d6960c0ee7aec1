# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: As many b and c as a
machine: turing
statement: |
  Decide whether a word over `a`, `b` and `c` is some number of `a`, then as many `b`, then as
  many `c`: the empty word, `abc`, `aabbcc` and so on. Accept by ending in a state named `accept`;
  any other stop rejects. The head starts on the first symbol. Use one tape and no nondeterminism.
for:
  w: { word: abc, like: [a^n b^n c^n, (abc)^n] }
given:
  tape: $w
expect:
  accept: w = sort(w) and count(w, "a") = count(w, "b") and count(w, "b") = count(w, "c")
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Cross out one of each letter in every round, and make sure that the order is right.
