add_test(NAME init
  COMMAND ${ELIGO_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/init_test.py $<TARGET_FILE:eligo_program>)
