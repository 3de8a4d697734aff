cmake_minimum_required(VERSION 3.25)
project(eligo VERSION 1.1.0 LANGUAGES C CXX
  DESCRIPTION "Makespan scheduler for parallel machines with eligibility constraints")

# A project that fetches eligo gets the SDK and the MFFH plugin, which depend on nothing.
option(ELIGO_BUILD_HOST "Build the eligo command and the other plugins" ${PROJECT_IS_TOP_LEVEL})
option(ELIGO_BUILD_MILP "With the host, build the milp plugin, which needs Cbc" ON)
option(ELIGO_BUILD_PYTHON "With the host, build the Python package, which needs nanobind" OFF)
option(ELIGO_BUILD_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(ELIGO_PRECOMPILE "Precompile the headers that every unit reads" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion)
if(CMAKE_UNITY_BUILD)
  # g++ takes the .cpp files that a unity build includes for headers.
  add_compile_options($<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
endif()

# The build tree has the layout of an installed one, so the host finds its plugins in the same way.
set(ELIGO_PLUGIN_DIR lib/eligo)

# eligo_add_library(NAME [SOURCES ...] [LINK ...]): one folder's code, included by its path from here.
# Without SOURCES, it takes every .cpp file of the folder.
function(eligo_add_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  if(NOT arg_SOURCES)
    file(GLOB arg_SOURCES CONFIGURE_DEPENDS *.cpp)
  endif()
  add_library(${name} STATIC ${arg_SOURCES})
  target_include_directories(${name} PUBLIC ${eligo_SOURCE_DIR})
  target_link_libraries(${name} PUBLIC eligo::sdk ${arg_LINK})
  set_property(GLOBAL APPEND PROPERTY ELIGO_PRECOMPILED ${name})
endfunction()

if(ELIGO_BUILD_HOST)
  find_package(Boost 1.74 REQUIRED)
  find_package(Threads REQUIRED)
endif()

add_subdirectory(plugin)

if(ELIGO_BUILD_HOST)
  add_subdirectory(framework_stub)
  if(ELIGO_BUILD_TESTS)
    # The system's own Python comes first, since it sees the modules that apt installs.
    find_program(ELIGO_PYTHON python3 HINTS /usr/bin REQUIRED)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()

if(ELIGO_PRECOMPILE)
  include(Precompile.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  include(Packaging.cmake)
endif()
