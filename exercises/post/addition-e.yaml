# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add any number of numbers, any distances apart
machine: post
statement: |
  The number n is a block of n + 1 marks. The tape holds two or more numbers, with one or more
  blanks between neighbours. Stop with their sum on the tape and nothing else, or explain why no
  program can. The head starts on the leftmost mark and may end anywhere.
source: V. A. Uspensky, The Post Machine
for:
  xs: { list: nat, length: 2.. }
  gaps:
    list: 1..
    length: len(xs) - 1
given:
  tape: $(blocks(xs, gaps))
  head: first
expect:
  value: sum(xs)
solvable: false
hint: A program that stops has seen only finitely many cells. What could lie beyond them?
