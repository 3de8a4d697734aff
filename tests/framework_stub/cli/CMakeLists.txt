find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

eligo_add_test(cli LINK fmt::fmt nlohmann_json::nlohmann_json)
target_compile_definitions(test_cli PRIVATE ELIGO_TEST_LIBRARY_DIR="${CMAKE_CURRENT_BINARY_DIR}")
# Every file includes the same two heavy headers.
set_target_properties(test_cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

eligo_add_plugin(test_unruly libraries/unruly.cpp)
set_property(GLOBAL APPEND PROPERTY ELIGO_PRECOMPILED test_unruly)
add_dependencies(test_cli eligo_program test_unruly)

foreach(fault sound no_entry no_start other_abi repeated_name missing_symbol)
  string(TOUPPER ${fault} definition)
  add_library(test_${fault} MODULE libraries/unloadable.c)
  target_link_libraries(test_${fault} PRIVATE eligo::sdk)
  target_compile_definitions(test_${fault} PRIVATE ${definition})
  add_dependencies(test_cli test_${fault})
endforeach()
