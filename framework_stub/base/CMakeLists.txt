eligo_add_library(eligo_base
  SOURCES diagnostics.cpp location.cpp string_index.cpp suggestion.cpp terminal.cpp text.cpp utf8.cpp
  LINK fmt::fmt)
