add_library(v1_plugin MODULE v1/plugin.c)
add_executable(v1_host v1/host.c)
target_link_libraries(v1_host PRIVATE ${CMAKE_DL_LIBS})
add_executable(v1_layout layout.c)
set_target_properties(v1_plugin v1_host v1_layout PROPERTIES
  INCLUDE_DIRECTORIES ${CMAKE_CURRENT_SOURCE_DIR}/v1/include
  C_STANDARD 99)

add_executable(todays_layout layout.c)
target_link_libraries(todays_layout PRIVATE eligo::sdk)

add_library(v2_plugin MODULE v2/plugin.c)
add_executable(v2_layout layout.c)
set_target_properties(v2_plugin v2_layout PROPERTIES
  INCLUDE_DIRECTORIES ${CMAKE_CURRENT_SOURCE_DIR}/v2/include
  C_STANDARD 99)

add_test(NAME conformance_v1 COMMAND eligo_conformance $<TARGET_FILE:v1_plugin>)
add_test(NAME compatibility
  COMMAND ${ELIGO_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/compatibility_test.py ${eligo_BINARY_DIR})
