find_program(ELIGO_CHROMIUM NAMES chromium chromium-browser google-chrome)
add_test(NAME html
  COMMAND ${ELIGO_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/browser_test.py
    $<TARGET_FILE:eligo_program> ${ELIGO_CHROMIUM})
