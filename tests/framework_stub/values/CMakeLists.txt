eligo_add_test(values SOURCES values_test.cpp LINK eligo_values)
