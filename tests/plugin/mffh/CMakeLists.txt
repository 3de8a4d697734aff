eligo_add_library(eligo_literal_mffh SOURCES literal_mffh.cpp)
eligo_add_test(mffh SOURCES mffh_test.cpp LINK eligo_literal_mffh eligo_mffh_core)
