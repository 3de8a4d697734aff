find_package(PkgConfig REQUIRED)
pkg_check_modules(Cbc REQUIRED IMPORTED_TARGET cbc)

eligo_add_library(eligo_milp_core
  SOURCES branch_and_cut.cpp child_process.cpp integer_program.cpp
  LINK PkgConfig::Cbc)

eligo_add_bundled_plugin(milp
  SOURCES milp_solver.cpp
  LINK eligo_milp_core eligo_classic_core eligo_eligibility)
# pkg-config names more libraries than the plugin calls.
target_link_options(eligo_milp PRIVATE LINKER:--as-needed)
