# find_package(eligo) gives eligo_add_plugin() and these targets:
#   eligo::sdk                        the headers
#   eligo::mffh, and the other ones   plugins, to be loaded from $<TARGET_FILE:eligo::mffh>
#   eligo::eligo, eligo::conformance  the programs
include("${CMAKE_CURRENT_LIST_DIR}/eligoTargets.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/EligoPlugin.cmake")
