eligo_add_test(base SOURCES base_test.cpp LINK eligo_base)
