find_package(Boost 1.74 REQUIRED GLOBAL COMPONENTS unit_test_framework)

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold ELIGO_HAS_MOLD)
if(ELIGO_HAS_MOLD)
  add_link_options(-fuse-ld=mold)
endif()

# Optimising a test takes longer than it saves. What is timed undoes this with eligo_optimise().
add_compile_options(-O0)
function(eligo_optimise target)
  get_directory_property(options DIRECTORY ${eligo_SOURCE_DIR} COMPILE_OPTIONS)
  set_property(TARGET ${target} PROPERTY COMPILE_OPTIONS ${options})
endfunction()

add_subdirectory(support)

# eligo_add_test(NAME [SOURCES ...] [LINK ...]): one Boost.Test program, which ctest knows as NAME.
# Without SOURCES, it takes every .cpp file of the folder.
function(eligo_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  if(NOT arg_SOURCES)
    file(GLOB arg_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  add_executable(test_${name} ${arg_SOURCES})
  target_link_libraries(test_${name} PRIVATE eligo_test_main eligo_test_support ${arg_LINK})
  set_property(GLOBAL APPEND PROPERTY ELIGO_PRECOMPILED test_${name})
  get_property(plugins GLOBAL PROPERTY ELIGO_BUNDLED_PLUGINS)
  add_dependencies(test_${name} ${plugins})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

file(GLOB folders CONFIGURE_DEPENDS plugin/*/CMakeLists.txt framework_stub/*/CMakeLists.txt
  conformance/CMakeLists.txt compatibility/CMakeLists.txt guides/CMakeLists.txt
  fuzz/CMakeLists.txt bench/CMakeLists.txt)
foreach(list_file ${folders})
  cmake_path(GET list_file PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
