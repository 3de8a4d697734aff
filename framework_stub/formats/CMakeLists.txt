find_package(EXPAT REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(WORKBOOK_WRITING REQUIRED IMPORTED_TARGET xlsxwriter libzip)

eligo_add_library(eligo_formats LINK eligo_tables PkgConfig::WORKBOOK_WRITING EXPAT::EXPAT)
