function(eligo_add_search_library name link)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
  eligo_add_library(${name} SOURCES ${sources} LINK ${link} Threads::Threads)
  # g++ 12 vectorises the simplex and knapsack loops only at -O3.
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-O3> -fno-math-errno)
endfunction()

eligo_add_search_library(eligo_assignment eligo_classic_core assignment/*.cpp)
eligo_add_search_library(eligo_sequencing eligo_classic_core sequencing/record.cpp sequencing/proof/*.cpp)
eligo_add_search_library(eligo_annealing eligo_sequencing
  sequencing/grain.cpp sequencing/search.cpp sequencing/solve.cpp sequencing/local/*.cpp)

eligo_add_bundled_plugin(search SOURCES auto_solver.cpp LINK eligo_assignment eligo_annealing)
