file(GLOB sources CONFIGURE_DEPENDS *.cpp explain/*.cpp html/*.cpp)
add_subdirectory(html)
eligo_add_library(eligo_report SOURCES ${sources} LINK eligo_explain eligo_formats eligo_page)
