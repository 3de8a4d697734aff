eligo_add_test(classic LINK eligo_classic_core)
