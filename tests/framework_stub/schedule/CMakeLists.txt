eligo_add_test(schedule LINK eligo_pipeline)
