find_package(CLI11 REQUIRED)

eligo_add_library(eligo_cli
  SOURCES arguments.cpp commands.cpp compare_command.cpp explain_command.cpp flag_values.cpp
    init_command.cpp interrupt.cpp program.cpp progress.cpp setup.cpp terminal_monitor.cpp
  LINK eligo_init eligo_report)
target_link_libraries(eligo_cli PRIVATE CLI11::CLI11)
target_compile_definitions(eligo_cli PRIVATE ELIGO_VERSION="${PROJECT_VERSION}")
# Optimising CLI11 takes long and gains nothing.
target_compile_options(eligo_cli PRIVATE -O0)

# The linker keeps the first copy of a template's code, so the optimised objects must come first.
set(optimised base values tables config formats shop schedule plugins replan pipeline explain report
  eligibility capabilities)
list(TRANSFORM optimised REPLACE ".+" "$<TARGET_OBJECTS:eligo_\\0>")
add_executable(eligo_program main.cpp ${optimised})
target_link_libraries(eligo_program PRIVATE eligo_cli)
set_target_properties(eligo_program PROPERTIES
  OUTPUT_NAME eligo
  RUNTIME_OUTPUT_DIRECTORY ${eligo_BINARY_DIR}/bin)
