find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS core/*.cpp)
nanobind_add_module(eligo_python NOMINSIZE NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(eligo_python PRIVATE eligo_report)
target_compile_definitions(eligo_python PRIVATE ELIGO_VERSION="${PROJECT_VERSION}")
set_target_properties(eligo_python PROPERTIES OUTPUT_NAME _core)
# nanobind's own sources are not ours to warn of or to lint.
target_compile_options(nanobind-static PRIVATE -w)
set_target_properties(nanobind-static PROPERTIES EXPORT_COMPILE_COMMANDS OFF)

# The package holds a small installed tree, in which the command finds its plugins as it always does.
get_property(plugins GLOBAL PROPERTY ELIGO_BUNDLED_PLUGINS)
add_dependencies(eligo_python eligo_program ${plugins})
set(in_wheel COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS eligo_python DESTINATION eligo ${in_wheel})
install(TARGETS eligo_program DESTINATION eligo/bin ${in_wheel})
install(TARGETS ${plugins} DESTINATION eligo/${ELIGO_PLUGIN_DIR} ${in_wheel})
install(DIRECTORY eligo DESTINATION . ${in_wheel} PATTERN __pycache__ EXCLUDE)
