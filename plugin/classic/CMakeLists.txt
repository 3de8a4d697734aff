eligo_add_library(eligo_classic_core
  SOURCES atc.cpp dispatcher.cpp flow_rounding.cpp job_queues.cpp reservations.cpp shop_floor.cpp
          urgency.cpp
  LINK eligo_mffh_core)
eligo_add_bundled_plugin(classic SOURCES classic_solvers.cpp LINK eligo_classic_core)
