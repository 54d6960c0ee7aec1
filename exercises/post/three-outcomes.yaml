# yaml-language-server: $schema=../../schemas/exercise.schema.json
title: Stop, crash and run for ever
machine: post
statement: |
  The tape holds a block of marks, with the head on the first of them, or is blank. Write a
  program of at most four instructions that runs for ever on the blank tape, stops on one mark,
  and crashes on two or more.
source: V. A. Uspensky, The Post Machine
for:
  marks: nat
given:
  tape: 1^marks
  head: first
expect:
  - when: marks = 0
    halt: never
  - when: marks = 1
    halt: stop
  - halt: crash
limits:
  length: 4
best: 4
hint: An instruction may jump to itself.
