# Files as an MES and Excel leave them: a title, semicolons, decimal commas, the plant's own
# headers, hours, a row of totals, and a qualification matrix that has no consecutive order.
version: 1
time_unit: minutes
start: 2026-03-16 06:00

machines:
  file: equipment.csv
  columns: {id: Equipment, status: State, available_from: Free At}
  unused_columns: [Bay]

qualifications: qualification_matrix.csv

jobs:
  file: wip_report.csv
  columns: {id: Lot No, duration: Test Time, requires: Recipe, priority: Prio}
  unused_columns: [Package, Comment]

solver:
  name: mffh
  fallback: auto
