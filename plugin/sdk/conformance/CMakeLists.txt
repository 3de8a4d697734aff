# The project's own tests build on these too.
eligo_add_library(eligo_testing
  SOURCES brute_force.cpp loading.cpp random_problems.cpp random_shop.cpp referee.cpp
          result_faults.cpp tick_rules.cpp tiny_shop.cpp
  LINK Threads::Threads ${CMAKE_DL_LIBS})

add_executable(eligo_conformance
  block_checks.cpp check.cpp main.cpp protocol_checks.cpp schedule_checks.cpp)
add_executable(eligo::conformance ALIAS eligo_conformance)
target_link_libraries(eligo_conformance PRIVATE eligo_testing)
# Its time is spent in the solvers and in eligo_testing.
target_compile_options(eligo_conformance PRIVATE -O0)
set_target_properties(eligo_conformance PROPERTIES
  EXPORT_NAME conformance
  OUTPUT_NAME eligo-conformance
  RUNTIME_OUTPUT_DIRECTORY ${eligo_BINARY_DIR}/bin)
