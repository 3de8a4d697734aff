find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET GLOBAL libzip)

eligo_add_library(eligo_tables
  SOURCES
    cell_values.cpp code_pages.cpp csv_reader.cpp encoding.cpp file_bytes.cpp grid.cpp header.cpp
    header_text.cpp locate.cpp number_format.cpp table.cpp table_rows.cpp time_column.cpp
    totals.cpp workbook.cpp worksheet.cpp xml_archive.cpp
  LINK eligo_values)
target_link_libraries(eligo_tables PRIVATE EXPAT::EXPAT Iconv::Iconv PkgConfig::libzip)
