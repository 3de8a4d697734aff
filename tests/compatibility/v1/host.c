/* A version 1 host. For each solver of a library it prints the name, the status and the machines of
 * a problem that has only one schedule. */
#include <dlfcn.h>
#include <stdio.h>

#include <eligo/abi.h>

int main(int argc, char** argv) {
  void* library = argc == 2 ? dlopen(argv[1], RTLD_NOW) : NULL;
  if (!library) return 1;
  eligo_entry_function entry;
  *(void**)&entry = dlsym(library, ELIGO_ENTRY_SYMBOL);
  const eligo_plugin* plugin = entry(ELIGO_ABI_VERSION);
  if (plugin->abi_version != ELIGO_ABI_VERSION) return 1;

  const int64_t durations[] = {5, 7, 1}, available_from[] = {0, 2};
  const uint32_t job_sets[] = {1, 0, 1}, offsets[] = {0, 1, 2}, begins[] = {0, 1}, ends[] = {1, 2};
  const eligo_problem problem = {
      sizeof problem, 3, 2, 2, durations, job_sets, offsets, begins, ends, available_from, 0, NULL};
  const eligo_options options = {sizeof options, 1, -1.0, 0, 0, NULL, NULL, NULL, NULL, NULL};
  for (uint64_t i = 0; i < plugin->solver_count; ++i) {
    const eligo_solver* solver = plugin->solvers[i];
    uint32_t on[3] = {9, 9, 9};
    char message[64] = "";
    eligo_result result = {sizeof result, 0, 0, on, message, sizeof message};
    const uint32_t status = solver->solve(solver->state, &problem, &options, &result);
    printf("%s %u %u%u%u\n", solver->name, status, on[0], on[1], on[2]);
  }
  return 0;
}
