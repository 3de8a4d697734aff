#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include <eligo/solver.hpp>

namespace eligo::host {

/// A solver, and where it came from. It keeps its library loaded.
struct LoadedSolver {
  SolverInfo info;
  std::filesystem::path library;
  std::shared_ptr<const Solver> solver;

  /// "solver 'NAME' of LIBRARY", for a message.
  [[nodiscard]] std::string title() const;
};

/// The solvers of one plugin. Throws a PluginError that names the file.
std::vector<LoadedSolver> load_library(const std::filesystem::path& file);

/// Where the plugins that came with this program are, wherever it has been moved.
std::filesystem::path bundled_folder();

}  // namespace eligo::host
