eligo_add_test(values LINK eligo_values)
