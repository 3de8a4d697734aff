eligo_add_library(eligo_test_workbook SOURCES make_workbook.cpp LINK PkgConfig::libzip)

eligo_add_test(tables SOURCES json_test.cpp tables_test.cpp workbook_test.cpp
  LINK eligo_tables eligo_test_workbook)
