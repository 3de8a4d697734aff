eligo_add_test(search SOURCES auto_test.cpp exact_test.cpp local_test.cpp LINK eligo_search_core)
