foreach(half assignment sequencing)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${half}/*.cpp)
  eligo_add_library(eligo_${half} SOURCES ${sources} LINK eligo_classic_core Threads::Threads)
  # g++ 12 vectorises the simplex and knapsack loops only at -O3.
  target_compile_options(eligo_${half} PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-O3> -fno-math-errno)
endforeach()

eligo_add_bundled_plugin(search SOURCES auto_solver.cpp LINK eligo_assignment eligo_sequencing)
