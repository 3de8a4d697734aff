#include "tests/support/bundled.hpp"

#include <stdexcept>

#include <dlfcn.h>

#include <eligo/host.hpp>

namespace eligo::testing {

namespace fs = std::filesystem;

fs::path source_dir() { return ELIGO_SOURCE_DIR; }

fs::path host_program() { return fs::path(ELIGO_BINARY_DIR) / "bin" / "eligo"; }

fs::path bundled_library(const std::string& name) {
  return fs::path(ELIGO_BINARY_DIR) / ELIGO_PLUGIN_DIR / ("libeligo_" + name + ".so");
}

std::vector<std::shared_ptr<const Solver>> load_solvers(const fs::path& library) {
  // Never closed, so that a sanitizer can still name the plugin's functions at exit.
  void* const handle = dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (handle == nullptr) throw std::runtime_error(dlerror());
  return import_solvers(reinterpret_cast<eligo_entry_function>(dlsym(handle, ELIGO_ENTRY_SYMBOL)));
}

std::shared_ptr<const Solver> bundled_solver(const std::string& library, const std::string& name) {
  for (const auto& solver : load_solvers(bundled_library(library))) {
    if (solver->info().name == name) return solver;
  }
  throw std::runtime_error("no solver " + name + " in " + library);
}

}  // namespace eligo::testing
