if(ELIGO_BUILD_MILP)
  eligo_add_test(milp SOURCES milp_test.cpp LINK eligo_milp_core)
endif()
