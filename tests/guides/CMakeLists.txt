# The guides' examples. tests/packaging builds them once more, as projects of their own.
set(examples ${eligo_SOURCE_DIR}/plugin/sdk/examples)

eligo_add_plugin(scarce_first ${examples}/solver/scarce_first.cpp)
eligo_add_plugin(urgent_first ${examples}/shop_solver/urgent_first.cpp)
eligo_add_plugin(version_1_source version_1_source.cpp)
eligo_add_plugin(first_machine ${examples}/c_solver/first_machine.c)

foreach(language c cpp)
  add_executable(mes_${language} ${examples}/mes/mes.${language})
  target_link_libraries(mes_${language} PRIVATE eligo::sdk ${CMAKE_DL_LIBS})
  target_compile_definitions(mes_${language} PRIVATE MFFH_LIBRARY="$<TARGET_FILE:eligo_mffh>")
endforeach()

# Another compiler, and none of this build's flags.
find_program(ELIGO_CLANG NAMES clang++-16 clang++ REQUIRED)
file(GLOB_RECURSE sdk_headers ${eligo_SOURCE_DIR}/plugin/sdk/include/*)
add_custom_command(OUTPUT libbuilt_by_clang.so
  COMMAND ${ELIGO_CLANG} -std=c++20 -shared -fPIC -I ${eligo_SOURCE_DIR}/plugin/sdk/include
    ${examples}/solver/scarce_first.cpp -o libbuilt_by_clang.so
  DEPENDS ${examples}/solver/scarce_first.cpp ${sdk_headers}
  VERBATIM)
add_custom_target(built_by_clang ALL DEPENDS libbuilt_by_clang.so)

add_test(NAME conformance_examples COMMAND eligo_conformance
  $<TARGET_FILE:scarce_first> $<TARGET_FILE:urgent_first> $<TARGET_FILE:first_machine>
  libbuilt_by_clang.so)
add_test(NAME guides
  COMMAND ${ELIGO_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/guides_test.py $<TARGET_FILE:eligo_program>)
add_test(NAME manual
  COMMAND ${ELIGO_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/manual_test.py $<TARGET_FILE:eligo_program>)
