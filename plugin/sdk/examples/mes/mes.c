#include <dlfcn.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include <eligo/abi.h>

static const eligo_solver* find_solver(void* library, const char* name) {
  eligo_entry_function entry;
  *(void**)&entry = dlsym(library, ELIGO_ENTRY_SYMBOL);
  const eligo_plugin* plugin = entry ? entry(ELIGO_ABI_VERSION) : NULL;
  if (!plugin || plugin->abi_version != ELIGO_ABI_VERSION) return NULL;
  for (uint64_t i = 0; i < plugin->solver_count; ++i) {
    if (strcmp(plugin->solvers[i]->name, name) == 0) return plugin->solvers[i];
  }
  return NULL;
}

static int fail(const char* message) {
  fprintf(stderr, "%s\n", message);
  return 1;
}

int main(void) {
  void* library = dlopen(MFFH_LIBRARY, RTLD_NOW | RTLD_LOCAL);
  if (!library) return fail(dlerror());
  const eligo_solver* mffh = find_solver(library, "mffh");
  if (!mffh) return fail("the library has no such solver");

  /* Set 0 is one run, machines 0 to 2. Set 1 is two runs, machine 0 and machine 2. */
  const eligo_problem problem = {.struct_size = sizeof problem,
                                 .job_count = 4,
                                 .machine_count = 3,
                                 .set_count = 2,
                                 .durations = (int64_t[]){40, 30, 30, 20},
                                 .job_sets = (uint32_t[]){1, 1, 0, 0},
                                 .set_offsets = (uint32_t[]){0, 1, 3},
                                 .run_begins = (uint32_t[]){0, 0, 2},
                                 .run_ends = (uint32_t[]){3, 1, 3},
                                 .available_from = (int64_t[]){0, 0, 10}};
  const eligo_options options = {.struct_size = sizeof options,
                                 .time_limit = -1, /* none: 0 would mean no time at all */
                                 .parameter_count = 1,
                                 .parameter_names = (const char*[]){"ties"},
                                 .parameter_values = (const char*[]){"longest_first"}};
  uint32_t machine_of[4];
  char message[256] = "";
  eligo_result result = {.struct_size = sizeof result,
                         .machine_of = machine_of,
                         .message = message,
                         .message_capacity = sizeof message};
  if (mffh->solve(mffh->state, &problem, &options, &result) != ELIGO_OK) return fail(message);

  for (uint32_t job = 0; job < problem.job_count; ++job) {
    printf("job %" PRIu32 " on machine %" PRIu32 "\n", job, machine_of[job]);
  }
  printf("no schedule ends before %" PRId64 "\n", result.lower_bound);
  return dlclose(library);
}
