find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
find_path(RAPIDJSON_INCLUDE_DIR rapidjson/reader.h REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)

eligo_add_library(eligo_tables LINK eligo_values)
target_link_libraries(eligo_tables PRIVATE EXPAT::EXPAT Iconv::Iconv PkgConfig::libzip)
target_include_directories(eligo_tables SYSTEM PRIVATE ${RAPIDJSON_INCLUDE_DIR})
