# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Sign
machine: recursive
statement: |
  Define the function that is 0 at 0, and 1 at every other number. Write it as one definition,
  from the initial functions alone. Use no minimisation.
source: V. Čačić, Computonomicon
for:
  x: nat
given:
  args: [x]
expect:
  value: sign(x)
limits:
  forbid: [minimisation, macros]
hint: The step ignores both of its arguments.
