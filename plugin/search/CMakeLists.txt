eligo_add_library(eligo_search_core
  SOURCES auto.cpp cores.cpp crew.cpp first_schedule.cpp focus.cpp part.cpp portfolio.cpp
          exact/ascent.cpp exact/basis_inverse.cpp exact/branch_and_price.cpp exact/branching.cpp exact/configuration_lp.cpp
          exact/hints.cpp exact/knapsack.cpp exact/packing.cpp exact/simplex.cpp
          exact/sweep.cpp exact/sweep_order.cpp exact/tree_search.cpp
          local/balance.cpp local/descent.cpp local/duration_index.cpp local/exchanger.cpp
          local/loading.cpp local/local_search.cpp
          local/subset_sums.cpp local/swapper.cpp local/trial.cpp
  LINK eligo_classic_core Threads::Threads)
# g++ 12 vectorises the simplex and knapsack loops only at -O3.
target_compile_options(eligo_search_core PRIVATE $<$<CONFIG:Release,RelWithDebInfo>:-O3> -fno-math-errno)

eligo_add_bundled_plugin(search SOURCES auto_solver.cpp LINK eligo_search_core)
