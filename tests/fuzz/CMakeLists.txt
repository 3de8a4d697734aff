option(ELIGO_BUILD_FUZZERS "Build libFuzzer targets for the parsers (needs clang)" OFF)
if(NOT ELIGO_BUILD_FUZZERS)
  return()
endif()

set(checks -O2 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
foreach(library eligo_base eligo_capabilities)  # The other readers link these.
  target_compile_options(${library} PUBLIC ${checks})
  target_compile_definitions(${library} PUBLIC _GLIBCXX_ASSERTIONS)
  target_link_options(${library} PUBLIC ${checks})
endforeach()

add_custom_target(fuzzers)
foreach(parser tables json durations times requirements config workbook)
  add_executable(fuzz_${parser} ${parser}.cpp)
  target_link_libraries(fuzz_${parser} PRIVATE eligo_shop eligo_test_support -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz_${parser})
endforeach()
target_link_libraries(fuzz_workbook PRIVATE eligo_test_workbook)
