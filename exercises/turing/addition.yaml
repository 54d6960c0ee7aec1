# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Addition
machine: turing
statement: |
  The number n is a block of n + 1 marks, written `1`. The tape holds a and b with one blank
  between them, and the head starts on the first mark. Stop with a + b on the tape and nothing
  else, and with the head on its first mark. Use one tape, no nondeterminism and no other symbol.
source: G. Lolli, Macchine di Turing
for:
  a: nat
  b: nat
given:
  args: [a, b]
expect:
  value: a + b
  head: first
limits:
  forbid: [extra-tapes, nondeterminism, extra-symbols]
hint: Fill the gap, and count how many marks there are too many.
