if(ELIGO_BUILD_MILP)
  eligo_add_test(milp LINK eligo_milp_core)
endif()
