# Two days on a wafer test floor. A lot needs a tester that can take its product, and a probe card,
# of which there are few. Changing the card or the chuck's temperature takes time. Some lots are
# still on their way, and the rush lots count five times.
version: 2
start: 2026-03-02 06:00
goals: [tardiness, makespan]

capabilities:
  rf: [mixed_signal]
  mixed_signal: [digital]

machines: testers.csv
jobs:
  file: lots.csv
  columns: {quantity: wafers, tools: probe card}
tools: probe_cards.csv
setups: changeovers.csv
downtime:
  - {machine: RF-1, from: 2026-03-02 14:00, to: 2026-03-02 18:00}   # calibration
  - {machine: MX-1, from: 2026-03-03 08:00, to: 2026-03-03 11:00}   # prober service
