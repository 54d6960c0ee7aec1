# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Busy beaver, 12 marks from 7 rules
machine: turing
statement: |
  Start on a blank tape and stop with a block of 12 marks, written `1`, and nothing else. You have
  at most 7 rules, one tape, no nondeterminism and no other symbol. The busy beaver with four
  states does it, if it stops for want of a rule.
source: T. Radó, On Non-Computable Functions
given:
  tape: _
expect:
  tape: 1^12
limits:
  length: 7
  forbid: [extra-tapes, nondeterminism, extra-symbols]
hint: A rule must be used more than once, so turn back over what you have written.
