eligo_add_library(eligo_plugins LINK eligo_base Boost::headers Threads::Threads ${CMAKE_DL_LIBS})
target_compile_definitions(eligo_plugins PRIVATE
  BOOST_DLL_USE_STD_FS
  ELIGO_PLUGIN_DIR="${ELIGO_PLUGIN_DIR}")
