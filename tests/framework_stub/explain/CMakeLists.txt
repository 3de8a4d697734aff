eligo_add_test(explain
  SOURCES advice_test.cpp command_test.cpp explained.cpp prose_test.cpp small_shop.cpp
  LINK eligo_explain)
add_dependencies(test_explain eligo_program)
