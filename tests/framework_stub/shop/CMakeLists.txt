eligo_add_test(shop LINK eligo_shop)
