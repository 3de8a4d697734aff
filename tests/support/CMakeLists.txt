eligo_add_library(eligo_test_main SOURCES main.cpp LINK Boost::unit_test_framework)

eligo_add_library(eligo_test_support
  SOURCES bundled.cpp run_program.cpp scratch.cpp
  LINK Boost::headers eligo_testing)
target_compile_definitions(eligo_test_support PRIVATE
  ELIGO_SOURCE_DIR="${eligo_SOURCE_DIR}"
  ELIGO_BINARY_DIR="${eligo_BINARY_DIR}"
  ELIGO_PLUGIN_DIR="${ELIGO_PLUGIN_DIR}")
