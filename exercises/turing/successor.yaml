# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Successor
machine: turing
statement: |
  The number n is a block of n + 1 marks, written `1`, and the head starts on the first of them.
  Stop with n + 1 on the tape and nothing else. Use one tape, no nondeterminism and no other
  symbol.
source: G. Lolli, Macchine di Turing
for:
  n: nat
given:
  args: [n]
expect:
  value: n + 1
limits:
  forbid: [extra-tapes, nondeterminism, extra-symbols]
hint: The blank on either side of the block can take the new mark.
