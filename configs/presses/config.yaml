# A stamping shop. A die needs enough force, and too large a press would crush it: so each order
# takes a range of presses, and the presses have a consecutive order by their tonnage.
version: 1
time_unit: hours

machines: presses.csv
jobs: orders.csv
unused_columns: [part]

solver:
  name: mffh
  params: {ties: longest_first}
