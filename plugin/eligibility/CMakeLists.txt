eligo_add_library(eligo_eligibility
  SOURCES arrangement.cpp consecutive_order.cpp load_bound.cpp obstruction.cpp placement.cpp
          work_flow.cpp)
