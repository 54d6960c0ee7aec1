# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Add one in base 2, strictly
machine: post-turing
statement: |
  A number is written in bijective base 2, with the digits 1 and 2: 0 is the empty word, and then
  come 1, 2, 11, 12, 21 and so on. The head starts on the blank before x. Compute x + 1. Compute
  strictly: name no other symbol but the blank B, and stop on the blank just before the value,
  with nothing else on the tape.
options:
  alphabet: 12
  strict: true
for:
  x: nat
given:
  args: [x]
expect:
  value: x + 1
hint: Work from the last digit. A 2 becomes 1 and carries.
