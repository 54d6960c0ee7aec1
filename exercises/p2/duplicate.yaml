# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Write a number twice
machine: p2
statement: |
  The symbols are 0 and 1, and the number n is n copies of 1. The head starts on the blank before
  x. Stop with two copies of x, one blank apart, and the head on the blank before the first. The
  tape ends with the blank after x. Leave x where it is, and build the copy on the left.
source: C. Böhm, On a family of Turing machines and the related programming language
options:
  n: 1
for:
  x: nat
given:
  args: [x]
expect:
  tape: 1^x _ 1^x _
  head: before
hint: Erase a symbol of x to keep your place, and write it back when you return.
