eligo_add_test(search LINK eligo_assignment)
