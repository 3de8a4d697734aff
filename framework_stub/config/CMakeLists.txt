find_package(yaml-cpp REQUIRED)

eligo_add_library(eligo_config LINK eligo_tables)
target_link_libraries(eligo_config PRIVATE yaml-cpp)
