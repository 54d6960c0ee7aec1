# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Drop the last symbol, strictly
machine: post-turing
statement: |
  The head starts on the blank before a word over a and b. Compute the word without its last
  symbol; the empty word stays empty. Compute strictly: name no other symbol but the blank B, and
  stop on the blank just before the value, with nothing else on the tape.
options:
  alphabet: ab
  strict: true
for:
  w: { word: ab }
given:
  args: [w]
expect:
  value: take(w, monus(len(w), 1))
hint: Go to the blank after the word, and step back.
