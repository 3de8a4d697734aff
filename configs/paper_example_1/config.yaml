# Example 1 of the paper that gives MFFH, with m = 10 machines and e = 1/(m - 2): the input on which
# its factor of 2 is tight. The optimum is 1, and mffh gives 2 - e = 1.875. Try --solver auto.
#
# MFFH also keeps its list schedule, which the paper's numbering happens to make optimal. So the
# jobs are listed here in the order in which FFH prefers them.
version: 1
time_unit: hours

machines: [M1, M2, M3, M4, M5, M6, M7, M8, M9, M10]

jobs:
  - {id: J2, duration: 0.875, machines: M2}
  - {id: J3, duration: 0.875, machines: M3}
  - {id: J4, duration: 0.875, machines: M4}
  - {id: J5, duration: 0.875, machines: M5}
  - {id: J6, duration: 0.875, machines: M6}
  - {id: J7, duration: 0.875, machines: M7}
  - {id: J8, duration: 0.875, machines: M8}
  - {id: J9, duration: 0.875, machines: M9}
  - {id: J11, duration: 0.125, machines: M1..M9}
  - {id: J12, duration: 0.125, machines: M1..M9}
  - {id: J13, duration: 0.125, machines: M1..M9}
  - {id: J14, duration: 0.125, machines: M1..M9}
  - {id: J15, duration: 0.125, machines: M1..M9}
  - {id: J16, duration: 0.125, machines: M1..M9}
  - {id: J17, duration: 0.125, machines: M1..M9}
  - {id: J18, duration: 0.125, machines: M1..M9}
  - {id: J10, duration: 1, machines: M10}
  - {id: J1, duration: 1, machines: M1..M10}

solver:
  name: mffh
