# A week of operating rooms, with more cases on the waiting list than fit. A case and its turnover
# must lie within a session, and hold the surgeon and perhaps the one C-arm. Urgent cases have a
# deadline and the highest weight. One case is too long for any session.
version: 2
start: 2026-03-02 08:00
horizon: "2026-03-06"
unplaced: allow
goals: [unplaced, preference]

calendars:
  full_day: [Mon-Thu 08:00-16:00, Fri 08:00-13:00]
  mornings: [Mon-Fri 08:00-12:30]

machines: rooms.csv
jobs:
  file: cases.csv
  unused_columns: [procedure]
tools: [ortho_1, ortho_2, spine_1, general_1, general_2, urology_1, ent_1, c_arm]
downtime:
  - {from: 2026-03-05 08:00, to: 2026-03-05 09:30}    # the audit meeting closes every room
  - {machine: OR-3, from: "2026-03-06", to: "2026-03-06"}   # the robot's service
