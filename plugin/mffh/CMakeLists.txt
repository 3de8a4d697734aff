eligo_add_library(eligo_mffh_core SOURCES ffh.cpp list_schedule.cpp mffh.cpp LINK eligo_eligibility)
eligo_add_bundled_plugin(mffh SOURCES mffh_solver.cpp LINK eligo_mffh_core)
