# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: The same word twice
machine: turing
statement: |
  Decide whether a word over `a`, `b` and `#` has the form `w#w`, where w is a word over `a` and
  `b`, possibly empty. Accept by ending in a state named `accept`; any other stop rejects. The
  head starts on the first symbol. Use one tape and no nondeterminism.
for:
  t: { word: 'ab#', like: '$u # $u' }
given:
  tape: $t
expect:
  accept: >-
    len(t) % 2 = 1 and count(t, "#") = 1 and
    take(t, len(t) / 2) = drop(t, len(t) / 2 + 1)
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Carry each symbol across the separator and cross out its partner. At the end nothing may be left on the right.
