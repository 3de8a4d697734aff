#pragma once

#include <deque>
#include <filesystem>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/location.hpp"
#include "framework_stub/plugins/library.hpp"

namespace eligo::host {

/// The entries of ELIGO_PLUGIN_PATH, then the folder of the bundled plugins.
std::vector<std::filesystem::path> plugin_search_path(
    const std::filesystem::path& bundled = bundled_folder());

/// The solvers on offer. Of two with one name, the one found first hides the other.
class Catalog {
 public:
  /// The `named` libraries come first. They must load, and must not share a name: otherwise this
  /// throws PluginError. Faults on the `search_path`, of folders and files, are only warnings.
  Catalog(std::span<const std::filesystem::path> named,
          std::span<const std::filesystem::path> search_path, Diagnostics& diagnostics);

  /// Throws BadInput if the name looks like a slip for another, and PluginError if it is missing.
  const LoadedSolver& find(const Located<std::string>& name);

  const std::deque<LoadedSolver>& all();

 private:
  enum class Origin { named, found };

  void add(const std::filesystem::path& library, Origin origin);
  void add_found(const std::filesystem::path& library);
  [[nodiscard]] const LoadedSolver* loaded(const std::string& name) const;

  Diagnostics& diagnostics_;
  std::deque<LoadedSolver> solvers_;
  std::set<std::filesystem::path> seen_;
  std::vector<std::filesystem::path> postponed_;
};

}  // namespace eligo::host
