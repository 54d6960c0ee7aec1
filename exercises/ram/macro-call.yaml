# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: A function call
machine: ram
statement: |
  Do what `double(R2) -> R1 USING R3..` does, for a program `double` that computes 2x: stop with
  twice the content of R2 in R1, and with R0 and R2 as they were. The registers from R3 on start
  at 0 and are yours. Macros are allowed.
source: V. Čačić, Computonomicon
for:
  a: nat
  b: nat
  c: nat
given:
  registers: { R0: a, R1: b, R2: c }
expect:
  registers: { R0: a, R1: 2 * c, R2: c }
hint: A program for 2x expects x in R1 and 0 in R0. Put aside what it would destroy.
