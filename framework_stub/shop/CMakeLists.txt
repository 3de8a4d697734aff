find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)

eligo_add_library(eligo_shop LINK eligo_capabilities eligo_config)
target_include_directories(eligo_shop SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
