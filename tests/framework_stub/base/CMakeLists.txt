eligo_add_test(base LINK eligo_base)
