version: 1
time_unit: minutes
start: 2026-03-02 06:00
encoding: utf-8
date_order: dmy

capabilities:
  rf: [mixed_signal]
  mixed_signal: [digital]

machines: machines.csv
qualifications: matrix.csv
jobs:
  file: lots.csv
  columns: {id: Lot No, duration: Test Time, requires: Recipe}
  decimal_mark: comma

solver:
  name: auto
  params: {effort: 1}
  time_limit: 5
  threads: 1
  seed: 7
  fallback: lst

outputs: [today.csv]
