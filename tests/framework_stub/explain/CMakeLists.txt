eligo_add_test(explain LINK eligo_report)
add_dependencies(test_explain eligo_program)
