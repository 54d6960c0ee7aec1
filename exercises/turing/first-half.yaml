# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: First half of a word
machine: turing
statement: |
  The tape holds a word over `a` and `b` whose length is even, and the head starts on its first
  symbol. Stop with the first half of the word on the tape and nothing else. Use one tape and no
  nondeterminism.
source: V. Čačić, Computonomicon
for:
  w: { word: ab }
where: len(w) % 2 = 0
given:
  args: [w]
expect:
  value: take(w, len(w) / 2)
limits:
  forbid: [extra-tapes, nondeterminism]
hint: For each symbol that you keep at the front, erase one at the back.
