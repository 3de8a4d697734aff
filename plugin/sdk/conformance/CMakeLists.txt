# The project's own tests build on these too.
eligo_add_library(eligo_testing
  SOURCES brute_force.cpp loading.cpp random_problems.cpp
  LINK Threads::Threads ${CMAKE_DL_LIBS})
