# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Busy beaver, 6 marks from 5 rules
machine: turing
statement: |
  Start on a blank tape and stop with a block of 6 marks, written `1`, and nothing else. You have
  at most 5 rules, one tape, no nondeterminism and no other symbol. The busy beaver with three
  states does it, if it stops for want of a rule.
source: T. Radó, On Non-Computable Functions
given:
  tape: _
expect:
  tape: 1^6
limits:
  length: 5
  forbid: [extra-tapes, nondeterminism, extra-symbols]
hint: A rule must be used more than once, so turn back over what you have written.
