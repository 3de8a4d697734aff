eligo_add_test(pipeline LINK eligo_pipeline)
