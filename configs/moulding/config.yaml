# An injection moulding shop on two shifts. There is one of each mould, and it fits a range of
# presses. An order stops overnight and goes on in the morning. Some wait for their resin.
version: 2
start: 2026-03-02 06:00
goals: [tardiness, setup_time]
breaks: pause

calendars:
  two_shifts: [Mon-Fri 06:00-22:00]
  early: [Mon-Fri 06:00-14:00, 2026-03-07 06:00-12:00]   # with overtime on Saturday

machines: presses.csv
jobs:
  file: orders.csv
  columns: {family: mould, tools: mould}   # orders for one mould need no setup between them
  unused_columns: [part]
downtime:
  - {machine: P250, from: "2026-03-04", to: "2026-03-04"}   # a new screw, all Wednesday
