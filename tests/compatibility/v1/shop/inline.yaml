time_unit: hours
machines:
  - &press {id: P1, tonnage: 100}
  - {<<: *press, id: no}
  - {id: 010, tonnage: 400, available_from: 0.5}
jobs:
  - {id: A, duration: 1.5, requires: [tonnage>=50, tonnage<=200]}
  - {id: B, duration: 2, requires: tonnage>300}
  - {id: C, duration: 1, machines: [P1, 010], priority: 1}
  - {id: D, duration: 90 min}
solver: {name: mffh, params: {ties: longest_first, iterations: 30}}
