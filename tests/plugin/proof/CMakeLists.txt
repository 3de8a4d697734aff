eligo_add_test(proof LINK eligo_sequencing)
