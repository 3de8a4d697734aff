eligo_add_library(eligo_test_workbook SOURCES make_workbook.cpp LINK PkgConfig::libzip)

eligo_add_test(tables SOURCES tables_test.cpp LINK eligo_tables eligo_test_workbook)
