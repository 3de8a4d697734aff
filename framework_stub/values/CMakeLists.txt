eligo_add_library(eligo_values
  SOURCES clock_parser.cpp clock_time.cpp duration.cpp number.cpp tick_ledger.cpp time_scale.cpp
  LINK eligo_base)
