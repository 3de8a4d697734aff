eligo_add_library(eligo_init LINK eligo_shop)
