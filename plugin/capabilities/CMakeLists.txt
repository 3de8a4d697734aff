eligo_add_library(eligo_capabilities SOURCES capability_graph.cpp LINK Boost::headers)
