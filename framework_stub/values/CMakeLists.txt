eligo_add_library(eligo_values LINK eligo_base)
