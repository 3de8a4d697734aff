eligo_add_library(eligo_values
  SOURCES clock_time.cpp time_scale.cpp
  LINK eligo_base)
