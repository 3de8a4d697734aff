# A wafer test floor: 12 testers, and the 150 lots that wait for them at the start of a shift.
version: 1
time_unit: minutes
start: 2026-03-02 06:00

capabilities:  # a tester that has the key also has these
  rf: [mixed_signal]
  mixed_signal: [digital]
  high_speed: [digital]

machines:
  - {id: T01, capabilities: [mixed_signal], pins: 1024}
  - {id: T02, capabilities: [mixed_signal], pins: 512}
  - {id: T03, capabilities: [high_speed, memory, hot_chuck], pins: 2048}
  - {id: T04, capabilities: [rf, hot_chuck], pins: 1024}
  - {id: T05, capabilities: [mixed_signal], pins: 512, available_from: 45}  # ends a lot
  - {id: T06, capabilities: [memory], pins: 1024}
  - {id: T07, capabilities: [digital], pins: 512}
  - {id: T08, capabilities: [rf, high_speed, hot_chuck], pins: 2048}
  - {id: T09, capabilities: [mixed_signal], pins: 512, status: down}
  - {id: T10, capabilities: [memory], pins: 2048}
  - {id: T11, capabilities: [digital], pins: 256}
  - {id: T12, capabilities: [rf, hot_chuck], pins: 1024, available_from: 2026-03-02 08:00}  # calibration

jobs: lots.csv
unused_columns: [product, wafers]

solver:
  name: mffh
