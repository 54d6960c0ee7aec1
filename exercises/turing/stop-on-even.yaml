# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Stop on even numbers only
machine: turing
statement: |
  The number n is a block of n + 1 marks, written `1`, and the head starts on the first of them.
  If n is even, stop with n still on the tape. If it is odd, run for ever. Use one tape and no
  nondeterminism.
source: G. Lolli, Macchine di Turing
for:
  n: nat
given:
  args: [n]
expect:
  - when: n % 2 = 0
    value: n
  - halt: never
limits:
  forbid: [extra-tapes, nondeterminism]
hint: Let two states take turns along the block. Only one of them needs a rule for the blank.
