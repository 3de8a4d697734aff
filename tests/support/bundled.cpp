#include "tests/support/bundled.hpp"

#include <stdexcept>

namespace eligo::testing {

namespace fs = std::filesystem;

fs::path source_dir() { return ELIGO_SOURCE_DIR; }

fs::path host_program() { return fs::path(ELIGO_BINARY_DIR) / "bin" / "eligo"; }

fs::path bundled_library(const std::string& name) {
  return fs::path(ELIGO_BINARY_DIR) / ELIGO_PLUGIN_DIR / ("libeligo_" + name + ".so");
}

std::shared_ptr<const Solver> bundled_solver(const std::string& library, const std::string& name) {
  for (const auto& solver : load_solvers(bundled_library(library))) {
    if (solver->info().name == name) return solver;
  }
  throw std::runtime_error("no solver " + name + " in " + library);
}

}  // namespace eligo::testing
