eligo_add_library(eligo_explain
  SOURCES
    candidate.cpp cause_prose.cpp change.cpp changes_prose.cpp crowding.cpp cut.cpp diagnosis.cpp
    explanation.cpp explanation_json.cpp explanation_report.cpp explanation_text.cpp losses.cpp
    losses_prose.cpp phrases.cpp ranking.cpp resolver.cpp screening.cpp shortlist.cpp sums.cpp
    workload.cpp
  LINK eligo_output)
