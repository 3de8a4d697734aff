get_property(plugins GLOBAL PROPERTY ELIGO_BUNDLED_PLUGINS)
foreach(plugin ${plugins})
  string(REPLACE eligo_ conformance_ name ${plugin})
  add_test(NAME ${name} COMMAND eligo_conformance $<TARGET_FILE:${plugin}>)
endforeach()

eligo_add_plugin(nonconforming nonconforming.c)
eligo_add_plugin(rule_breakers rule_breakers.cpp)
target_link_libraries(rule_breakers PRIVATE eligo_classic_core)
set_property(GLOBAL APPEND PROPERTY ELIGO_PRECOMPILED rule_breakers)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
eligo_add_test(sdk SOURCES ${sources} LINK eligo_eligibility)
add_dependencies(test_sdk eligo_conformance nonconforming rule_breakers)
target_compile_definitions(test_sdk PRIVATE
  CONFORMANCE_PROGRAM="$<TARGET_FILE:eligo_conformance>"
  NONCONFORMING_LIBRARY="$<TARGET_FILE:nonconforming>"
  RULE_BREAKERS_LIBRARY="$<TARGET_FILE:rule_breakers>")
