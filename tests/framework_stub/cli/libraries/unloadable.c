/* A library with one fault that shows as it is loaded. The build picks the fault, or none. */
#include <stddef.h>

#include <eligo/abi.h>

#ifdef NO_ENTRY
ELIGO_EXPORT int not_the_entry(void) { return 0; }
#else

#ifdef MISSING_SYMBOL
uint32_t defined_nowhere(void);
#endif

static uint32_t solve(const void* state, const eligo_problem* problem, const eligo_options* options,
                      eligo_result* result) {
  (void)state, (void)problem, (void)options, (void)result;
#ifdef MISSING_SYMBOL
  return defined_nowhere();
#else
  return ELIGO_FAILED;
#endif
}

const eligo_plugin* eligo_plugin_entry(uint32_t host_abi_version) {
  static const eligo_solver solver = {.struct_size = sizeof solver, .name = "twin", .solve = solve};
  static const eligo_solver* const solvers[] = {&solver, &solver};
  static eligo_plugin plugin = {sizeof plugin, ELIGO_ABI_VERSION, 1, solvers};
  (void)host_abi_version;
#if defined(OTHER_ABI)
  plugin.abi_version = 99;
#elif defined(REPEATED_NAME)
  plugin.solver_count = 2;
#elif defined(NO_START)
  return NULL;
#endif
  return &plugin;
}

#endif
