# The tables in files, with dates, and the default goals.
version: 2
start: 2026-03-02 06:00
calendars:
  two_shifts: [Mon-Fri 06:00-22:00]
  nights: [Sun-Thu 22:00-06:00]
machines: presses.csv
jobs:
  file: orders.csv
  columns: {family: mould, tools: mould}
  unused_columns: [customer]
times: times.csv
setups: changeovers.csv
downtime: maintenance.csv
tools: moulds.csv
