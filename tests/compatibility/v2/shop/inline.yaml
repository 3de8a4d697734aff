# Every rule and every goal, in the config itself.
version: 2
time_unit: seconds
start: 2026-03-02 06:00
horizon: 2026-03-02 06:12
unplaced: allow
breaks: pause
goals: [unplaced, tardiness, late_jobs, preference, setup_time, makespan, flow_time]
calendars:
  short: [Mon-Fri 06:00-06:02, 2026-03-02 06:03-06:20]
machines:
  - {id: P1, calendar: short, family: cap}
  - {id: P2, calendar: short, speed: 1.5, breaks: avoid, available_until: 300}
  - {id: P3, calendar: short, breaks: unattended, available_from: 20}
jobs:
  - {id: A, family: cap, tools: mould, duration: 10, quantity: 35, per_unit: 4, due: 100, weight: 2, machines: P1}
  - {id: B, family: lid, tools: mould, quantity: 3, setup: 15, due: 200, prefers: P3}
  - {id: C, family: tub, duration: 100, setup: 10, release: 40, deadline: 200, weight: 3, machines: [P2, P3]}
  - {id: D, family: cap, duration: 20, setup: 5, fixed_start: 30, machines: P2, priority: 1}
  - {id: E, family: jar, duration: 125, setup: 10, release: 150, due: 250, machines: P1..P2, prefers: P2}
  - {id: F, family: tub, duration: 100, setup: 10, release: 150, machines: P2, weight: 0.5}
  - {id: G, family: jar, duration: 1h}
times:
  - {family: lid, P1: 20, P3: 30}
setups:
  - {from: tub, to: jar, duration: 8}
  - {from: cap, to: lid, duration: 25}
  - {from: cap, to: lid, duration: 12, machine: P1}
downtime:
  - {machine: P3, from: 200, to: 230}
  - {from: 2026-03-02 06:05, to: 2026-03-02 06:05:30}
tools: [{id: mould, count: 1}]
