# A day's elective cases in six theatres. Durations include cleaning and anaesthesia.
version: 1
time_unit: minutes
start: 2026-03-02 07:30

capabilities:
  hybrid: [cardiac, imaging]
  cardiac: [major]
  laminar_flow: [major]
  major: [minor]

machines:
  - {id: Day unit, capabilities: [minor]}
  - {id: OR 1, capabilities: [major, robot]}
  - {id: OR 2, capabilities: [laminar_flow]}
  - {id: OR 3, capabilities: [laminar_flow, imaging]}
  - {id: OR 4, capabilities: [hybrid], available_from: "09:00"}  # the C-arm is being serviced
  - {id: OR 5, capabilities: [cardiac]}

unused_columns: [procedure]
jobs:
  - {id: C-101, procedure: Coronary bypass, duration: 4h 45m, requires: cardiac, priority: 1}
  - {id: C-102, procedure: Mitral valve repair, duration: 3h 50m, requires: cardiac}
  - {id: C-103, procedure: Aortic stent graft, duration: 2h 40m, requires: hybrid, priority: 1}
  - {id: C-104, procedure: Pacemaker, duration: 1h 15m, requires: imaging}
  - {id: C-105, procedure: Hip replacement, duration: 2h 10m, requires: laminar_flow, priority: 1}
  - {id: C-106, procedure: Knee replacement, duration: 1h 55m, requires: laminar_flow}
  - {id: C-107, procedure: Knee replacement, duration: 2h 05m, requires: laminar_flow}
  - {id: C-108, procedure: Spinal fusion, duration: 3h 30m, requires: [laminar_flow, imaging]}
  - {id: C-109, procedure: Ankle fixation, duration: 1h 25m, requires: imaging}
  - {id: C-110, procedure: Prostatectomy, duration: 3h 20m, requires: robot}
  - {id: C-111, procedure: Partial nephrectomy, duration: 2h 50m, requires: robot}
  - {id: C-112, procedure: Colectomy, duration: 2h 45m, requires: major}
  - {id: C-113, procedure: Cholecystectomy, duration: 1h 20m, requires: major}
  - {id: C-114, procedure: Thyroidectomy, duration: 2h, requires: major}
  - {id: C-115, procedure: Hernia repair, duration: 1h 05m, requires: minor}
  - {id: C-116, procedure: Hernia repair, duration: 55m, requires: minor}
  - {id: C-117, procedure: Tonsillectomy, duration: 45m, machines: Day unit, priority: 1}
  - {id: C-118, procedure: Carpal tunnel release, duration: 35m, requires: minor}
  - {id: C-119, procedure: Knee arthroscopy, duration: 1h 10m, requires: minor}
  - {id: C-120, procedure: Varicose veins, duration: 1h 30m, requires: minor}
  - {id: C-121, procedure: Lumpectomy, duration: 1h 25m, requires: minor}
  - {id: C-122, procedure: Cystoscopy, duration: 30m, machines: Day unit..OR 1}
