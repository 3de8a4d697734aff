find_package(fmt REQUIRED)

# In the order of their layers: a folder includes only from those before it.
foreach(folder base values tables config shop plugins pipeline output explain html report cli)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()
