# eligo_add_bundled_plugin(NAME SOURCES ... [LINK ...]) builds and installs libeligo_NAME.so.
function(eligo_add_bundled_plugin name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LINK")
  eligo_add_plugin(eligo_${name} ${arg_SOURCES})
  add_library(eligo::${name} ALIAS eligo_${name})
  target_include_directories(eligo_${name} PRIVATE ${eligo_SOURCE_DIR})
  target_link_libraries(eligo_${name} PRIVATE ${arg_LINK})
  set_target_properties(eligo_${name} PROPERTIES
    EXPORT_NAME ${name}
    LIBRARY_OUTPUT_DIRECTORY ${eligo_BINARY_DIR}/${ELIGO_PLUGIN_DIR})
  set_property(GLOBAL APPEND PROPERTY ELIGO_BUNDLED_PLUGINS eligo_${name})
  set_property(GLOBAL APPEND PROPERTY ELIGO_PRECOMPILED eligo_${name})
endfunction()

set(folders sdk eligibility mffh)
if(ELIGO_BUILD_HOST)
  list(APPEND folders capabilities classic search)
  if(ELIGO_BUILD_MILP)
    list(APPEND folders milp)
  endif()
endif()
foreach(folder ${folders})
  add_subdirectory(${folder})
endforeach()

# The sanitizer builds optimise only where that saves the tests more time than it takes.
foreach(library eligo_eligibility eligo_mffh_core eligo_classic_core eligo_testing)
  if(TARGET ${library})
    target_compile_options(${library} PRIVATE ${ELIGO_ALGORITHM_OPTIONS})
  endif()
endforeach()
