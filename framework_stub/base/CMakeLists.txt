eligo_add_library(eligo_base LINK fmt::fmt)
