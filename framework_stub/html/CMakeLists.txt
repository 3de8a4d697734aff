find_package(RapidJSON REQUIRED)

set(page report.html)
set(styles report.css charts.css)
# main.js runs as it loads, so it comes last.
set(scripts dom.js time.js tooltip.js gantt.js controls.js search.js utilisation.js matrix.js main.js)
foreach(files page styles scripts)
  list(TRANSFORM ${files} PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/page/)
endforeach()

add_custom_command(OUTPUT page.cpp
  COMMAND ${CMAKE_COMMAND} "-DPAGE=${page}" "-DSTYLES=${styles}" "-DSCRIPTS=${scripts}"
    -DOUTPUT=page.cpp -P ${CMAKE_CURRENT_SOURCE_DIR}/embed_page.cmake
  DEPENDS ${page} ${styles} ${scripts} embed_page.cmake
  COMMENT "Embedding the report's page"
  VERBATIM)

eligo_add_library(eligo_html
  SOURCES chart_source.cpp gantt_data.cpp html_report.cpp matrix_data.cpp page_data.cpp
    ${CMAKE_CURRENT_BINARY_DIR}/page.cpp
  LINK eligo_explain)
# Apart from the others, so that they can be linted before it is generated.
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/page.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
