# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Double
machine: post-turing
statement: |
  The number n is n copies of the symbol 1. The head starts on the blank before x. Stop with 2x
  copies of 1 on the tape. They need not be together, other symbols are ignored, and the head may
  end anywhere.
for:
  x: nat
given:
  args: [x]
expect:
  value: 2 * x
hint: For each 1 that you erase, print two beyond the next blank.
