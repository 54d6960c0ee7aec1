# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add two numbers, any distance apart
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds a and b with one or more blanks between
  them. Stop with a + b on the tape and nothing else. The head starts on the leftmost mark and may
  end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  a: nat
  b: nat
  gap: 1..
given:
  tape: 1^(a+1) _^gap 1^(b+1)
  head: first
expect:
  value: a + b
best: 12
hint: Carry marks across the gap, one at a time.
