# Reads the standard library and the SDK once, not once for each unit. A precompiled header is only
# right for the options that it was made with, so there is one for each set of options in use.

set(common_headers algorithm array charconv chrono cmath deque filesystem functional map memory mutex
  numeric optional random ranges set span sstream string thread unordered_map vector eligo/solver.hpp)
list(TRANSFORM common_headers REPLACE ".+" "<\\0>")
file(CONFIGURE OUTPUT nothing.cpp CONTENT "int main() {}\n")

# ccache would hand back a header whose recorded times clang then finds out of date.
set(no_times "$<$<CXX_COMPILER_ID:Clang>:SHELL:-Xclang -fno-pch-timestamp>")

get_property(targets GLOBAL PROPERTY ELIGO_PRECOMPILED)
foreach(target ${targets})
  get_property(options TARGET ${target} PROPERTY COMPILE_OPTIONS)
  get_property(type TARGET ${target} PROPERTY TYPE)
  string(COMPARE EQUAL ${type} EXECUTABLE is_test)
  string(MD5 key "${is_test};${options}")
  set(holder headers_${key})
  if(NOT TARGET ${holder})
    if(is_test)
      add_executable(${holder} EXCLUDE_FROM_ALL ${eligo_BINARY_DIR}/nothing.cpp)
      target_link_libraries(${holder} PRIVATE Boost::unit_test_framework)
      target_precompile_headers(${holder} PRIVATE <boost/test/unit_test.hpp>)
    else()
      add_library(${holder} STATIC EXCLUDE_FROM_ALL ${eligo_BINARY_DIR}/nothing.cpp)
    endif()
    set_property(TARGET ${holder} PROPERTY COMPILE_OPTIONS ${options} ${no_times})
    target_link_libraries(${holder} PRIVATE eligo::sdk)
    target_precompile_headers(${holder} PRIVATE ${common_headers})
  endif()
  target_precompile_headers(${target} REUSE_FROM ${holder})
endforeach()
