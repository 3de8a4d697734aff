machines: [{id: A}, {id: B}]
jobs:
  - {id: J1, duration: 30}
  - {id: J2, duration: 20, machines: A}
  - {id: J3, duration: 10}
plugins: [build/libscarce_first.so]
solver: {name: scarce_first}
