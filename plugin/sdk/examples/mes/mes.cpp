#include <exception>
#include <iostream>
#include <memory>

#include <dlfcn.h>

#include <eligo/host.hpp>

static std::shared_ptr<const eligo::Solver> load_solver(const char* path, const char* name) {
  void* const handle = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) throw eligo::PluginFailure(dlerror());
  const std::shared_ptr<void> library(handle, dlclose);  // closed after its last solver
  const auto entry = reinterpret_cast<eligo_entry_function>(dlsym(handle, ELIGO_ENTRY_SYMBOL));
  for (const auto& solver : eligo::import_solvers(entry, library)) {
    if (solver->info().name == name) return solver;
  }
  throw eligo::PluginFailure("the library has no such solver");
}

int main() try {
  const auto mffh = load_solver(MFFH_LIBRARY, "mffh");

  eligo::MachineSets sets;
  const eligo::SetId digital = sets.add_machines({0, 1, 2});
  const eligo::SetId rf = sets.add_machines({0, 2});
  const eligo::Problem problem({40, 30, 30, 20},            // durations
                               {rf, rf, digital, digital},  // where each job can run
                               sets, {0, 0, 10});           // when each machine is free

  const auto solution = mffh->solve(problem, {.parameters = {{"ties", "longest_first"}}});
  for (eligo::Job job = 0; job < problem.job_count(); ++job) {
    std::cout << "job " << job << " on machine " << solution.machine_of[job] << '\n';
  }
  std::cout << "no schedule ends before " << solution.lower_bound << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
