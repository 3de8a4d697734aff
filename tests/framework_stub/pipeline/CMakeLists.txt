eligo_add_test(pipeline SOURCES replan_test.cpp LINK eligo_pipeline)
