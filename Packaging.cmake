# What `cmake --install` and `cpack` deliver. Nothing installed names its prefix, so it can be moved.
include(CMakePackageConfigHelpers)

set(package_dir lib/cmake/eligo)
set(data_dir ${CMAKE_INSTALL_DATADIR}/eligo)

get_property(products GLOBAL PROPERTY ELIGO_BUNDLED_PLUGINS)
if(ELIGO_BUILD_HOST)
  list(APPEND products eligo_program eligo_conformance)
  set_target_properties(eligo_program PROPERTIES EXPORT_NAME eligo)
  install(FILES framework_stub/config/config.schema.json DESTINATION ${data_dir})
  install(DIRECTORY configs/ DESTINATION ${data_dir}/configs)
endif()
add_custom_target(eligo_product)
add_dependencies(eligo_product ${products})

# The host looks for its plugins at a fixed place beside bin.
install(TARGETS eligo_sdk ${products} EXPORT eligo
  RUNTIME DESTINATION bin
  LIBRARY DESTINATION ${ELIGO_PLUGIN_DIR})
install(DIRECTORY plugin/sdk/include/ TYPE INCLUDE)
install(DIRECTORY plugin/sdk/examples DESTINATION ${data_dir} PATTERN build EXCLUDE)
install(DIRECTORY docs TYPE DOC)
install(FILES README.md TYPE DOC)

install(EXPORT eligo NAMESPACE eligo:: FILE eligoTargets.cmake DESTINATION ${package_dir})
write_basic_package_version_file(eligoConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(DIRECTORY plugin/sdk/cmake/ DESTINATION ${package_dir})
install(FILES ${eligo_BINARY_DIR}/eligoConfigVersion.cmake DESTINATION ${package_dir})

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The eligo maintainers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, g++")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Decides which machine runs each job so that the last job ends as early as
possible. Holds the eligo command, its solvers, and the SDK for writing more.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
