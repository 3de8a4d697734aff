find_package(fmt REQUIRED)

# In the order of their layers: a folder includes only from those before it.
foreach(folder base values tables config formats shop init schedule plugins replan pipeline explain report cli)
  add_subdirectory(${folder})
endforeach()
if(ELIGO_BUILD_PYTHON)
  add_subdirectory(python)
endif()
