eligo_add_test(config LINK eligo_config)

add_test(NAME config_schema
  COMMAND ${ELIGO_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/schema_test.py $<TARGET_FILE:eligo_program>)
