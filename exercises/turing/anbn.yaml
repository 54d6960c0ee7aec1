# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: As many b as a
machine: turing
statement: |
  Decide whether a word over `a` and `b` is some number of `a` followed by as many `b`: the empty
  word, `ab`, `aabb` and so on. Accept by ending in a state named `accept`; any other stop
  rejects. The head starts on the first symbol. Use one tape and no nondeterminism.
for:
  w: { word: ab, like: a^n b^n }
given:
  tape: $w
expect:
  accept: w = sort(w) and count(w, "a") = count(w, "b")
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Erase an a at the front and a b at the back in each round.
