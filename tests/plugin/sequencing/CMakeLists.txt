eligo_add_test(sequencing LINK eligo_annealing)
