add_library(eligo_sdk INTERFACE)
add_library(eligo::sdk ALIAS eligo_sdk)
target_include_directories(eligo_sdk INTERFACE
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(eligo_sdk INTERFACE cxx_std_20)
set_target_properties(eligo_sdk PROPERTIES EXPORT_NAME sdk)

include(cmake/EligoPlugin.cmake)

if(ELIGO_BUILD_HOST)
  add_subdirectory(conformance)
endif()
