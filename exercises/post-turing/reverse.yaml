# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Reverse a word
machine: post-turing
statement: |
  The head starts on the blank before a word over a and b. Stop so that the symbols a and b on the
  tape, read from left to right, spell the word backwards. Blanks and any other symbols that you
  print are ignored.
options:
  alphabet: ab
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: reverse(w)
hint: Take the symbols from left to right, and put each in front of what you have so far.
