get_property(plugins GLOBAL PROPERTY ELIGO_BUNDLED_PLUGINS)
foreach(plugin ${plugins})
  string(REPLACE eligo_ conformance_ name ${plugin})
  add_test(NAME ${name} COMMAND eligo_conformance $<TARGET_FILE:${plugin}>)
endforeach()

eligo_add_plugin(nonconforming nonconforming.c)

eligo_add_test(sdk LINK eligo_eligibility)
add_dependencies(test_sdk eligo_conformance nonconforming)
target_compile_definitions(test_sdk PRIVATE
  CONFORMANCE_PROGRAM="$<TARGET_FILE:eligo_conformance>"
  NONCONFORMING_LIBRARY="$<TARGET_FILE:nonconforming>")
