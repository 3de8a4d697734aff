eligo_add_library(eligo_pipeline
  SOURCES
    arranged_problem.cpp audit.cpp changes.cpp comparison.cpp dispatch.cpp fewest_moves.cpp instance.cpp
    interrupt.cpp pipeline.cpp progress.cpp replan.cpp request.cpp solve.cpp verify.cpp
  LINK eligo_eligibility eligo_plugins eligo_shop)
