eligo_add_test(formats LINK eligo_formats)
