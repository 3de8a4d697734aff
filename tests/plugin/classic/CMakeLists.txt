eligo_add_test(classic SOURCES classic_test.cpp LINK eligo_eligibility)
