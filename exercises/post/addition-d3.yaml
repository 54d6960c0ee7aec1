# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add three numbers, any distances apart
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds three numbers, with one or more blanks
  between neighbours. Stop with their sum on the tape and nothing else. The head starts on the
  leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  a: nat
  b: nat
  c: nat
  gap1: 1..
  gap2: 1..
given:
  tape: 1^(a+1) _^gap1 1^(b+1) _^gap2 1^(c+1)
  head: first
expect:
  value: a + b + c
hint: Add two numbers, return to the first mark, and add again.
