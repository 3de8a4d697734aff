#include "framework_stub/plugins/catalog.hpp"

#include <algorithm>
#include <cstdlib>
#include <sstream>
#include <utility>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

namespace fs = std::filesystem;

namespace {

/// It brings Cbc and LAPACK along, which take longer to load than most runs take.
bool is_slow_to_load(const fs::path& library, const fs::path& bundled) {
  return library == bundled / "libeligo_milp.so";
}

std::vector<fs::path> libraries_at(const fs::path& place, Diagnostics& diagnostics) {
  std::error_code error;
  if (fs::is_regular_file(place, error)) return {place};
  std::vector<fs::path> libraries;
  for (const auto& entry : fs::directory_iterator(place, error)) {
    if (entry.path().extension() == ".so") libraries.push_back(entry.path());
  }
  if (error) {
    diagnostics.warn({}, fmt::format("cannot look for plugins in {}: {}", printable(place.string()),
                                     error.message()));
  }
  std::sort(libraries.begin(), libraries.end());
  return libraries;
}

}  // namespace

std::vector<fs::path> plugin_search_path(const fs::path& bundled) {
  std::vector<fs::path> places;
  const char* const variable = std::getenv("ELIGO_PLUGIN_PATH");
  std::istringstream entries(variable != nullptr ? variable : "");
  // An empty entry does not stand for the current folder, as it would in PATH.
  for (std::string entry; std::getline(entries, entry, ':');) {
    if (!entry.empty()) places.emplace_back(entry);
  }
  places.push_back(bundled);
  return places;
}

Catalog::Catalog(std::span<const fs::path> named, std::span<const fs::path> search_path,
                 Diagnostics& diagnostics)
    : diagnostics_(diagnostics) {
  for (const fs::path& library : named) add(library, Origin::named);
  for (const fs::path& place : search_path) {
    for (const fs::path& library : libraries_at(place, diagnostics)) {
      if (is_slow_to_load(library, search_path.back())) {
        postponed_.push_back(library);
      } else {
        add_found(library);
      }
    }
  }
}

const LoadedSolver& Catalog::find(const Located<std::string>& name) {
  if (loaded(name.value) == nullptr) all();
  if (const LoadedSolver* solver = loaded(name.value)) return *solver;
  std::vector<std::string> names;
  names.reserve(solvers_.size());
  for (const LoadedSolver& solver : solvers_) names.push_back(printable(solver.info.name));
  const std::string missing = located(name.where, "no plugin offers a solver " + quote(name.value));
  if (const std::string hint = did_you_mean(name.value, names); !hint.empty()) {
    throw BadInput(missing + hint);
  }
  throw PluginError(fmt::format("{}; found: {}. Name its library with --plugin or `plugins:`",
                                missing, names.empty() ? "none" : list_of(names, 30)));
}

const std::deque<LoadedSolver>& Catalog::all() {
  for (const fs::path& library : std::exchange(postponed_, {})) add_found(library);
  return solvers_;
}

void Catalog::add(const fs::path& library, Origin origin) {
  std::error_code missing;
  const fs::path real = fs::canonical(library, missing);
  if (!missing && !seen_.insert(real).second) return;
  for (LoadedSolver& solver : load_library(library)) {
    const LoadedSolver* const earlier = loaded(solver.info.name);
    if (earlier == nullptr) {
      solvers_.push_back(std::move(solver));
      continue;
    }
    const std::string other = printable(earlier->library.string());
    if (origin == Origin::named) {
      throw PluginError(fmt::format("{} repeats a name of {}", solver.title(), other));
    }
    diagnostics_.warn({}, fmt::format("{} is hidden by that of {}", solver.title(), other));
  }
}

void Catalog::add_found(const fs::path& library) {
  try {
    add(library, Origin::found);
  } catch (const PluginError& error) {
    diagnostics_.warn({}, error.what());
  }
}

const LoadedSolver* Catalog::loaded(const std::string& name) const {
  const auto found =
      std::find_if(solvers_.begin(), solvers_.end(),
                   [&](const LoadedSolver& solver) { return solver.info.name == name; });
  return found == solvers_.end() ? nullptr : &*found;
}

}  // namespace eligo::host
