find_package(EXPAT REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(WORKBOOK_WRITING REQUIRED IMPORTED_TARGET xlsxwriter libzip)

eligo_add_library(eligo_output
  SOURCES
    csv_writer.cpp draft_file.cpp json_writer.cpp outputs.cpp sink.cpp text_table.cpp wording.cpp
    workbook_check.cpp workbook_writer.cpp
  LINK eligo_pipeline PkgConfig::WORKBOOK_WRITING EXPAT::EXPAT)
