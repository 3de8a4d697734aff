eligo_add_test(classic LINK eligo_eligibility)
