find_package(yaml-cpp REQUIRED)

eligo_add_library(eligo_config
  SOURCES config.cpp setting.cpp table_setting.cpp yaml_document.cpp yaml_source.cpp
  LINK eligo_tables)
target_link_libraries(eligo_config PRIVATE yaml-cpp)
