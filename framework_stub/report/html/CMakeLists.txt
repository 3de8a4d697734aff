find_package(RapidJSON REQUIRED)

set(page report.html)
set(styles report.css charts.css gantt.css)
# main.js runs as it loads, so it comes last.
set(scripts dom.js spans.js time.js axis.js facts.js tooltip.js colours.js lanes.js gantt.js
  account.js legend.js controls.js search.js shortfalls.js utilisation.js matrix.js main.js)
foreach(files page styles scripts)
  list(TRANSFORM ${files} PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/page/)
endforeach()

add_custom_command(OUTPUT page.cpp
  COMMAND ${CMAKE_COMMAND} "-DPAGE=${page}" "-DSTYLES=${styles}" "-DSCRIPTS=${scripts}"
    -DOUTPUT=page.cpp -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_page.cmake
  DEPENDS ${page} ${styles} ${scripts} embed_page.cmake
  COMMENT "Embedding the report's page"
  VERBATIM)

eligo_add_library(eligo_page SOURCES ${CMAKE_CURRENT_BINARY_DIR}/page.cpp)
set_target_properties(eligo_page PROPERTIES UNITY_BUILD OFF)
