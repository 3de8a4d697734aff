eligo_add_test(shop SOURCES eligibility_test.cpp reading_test.cpp LINK eligo_shop)
