eligo_add_library(eligo_replan LINK eligo_base)
