// All that a C++ host includes. How it opens the library is its own choice.
#pragma once

#include <memory>
#include <set>
#include <string>
#include <vector>

#include <eligo/abi.h>
#include <eligo/detail/abi_access.hpp>
#include <eligo/detail/imported_solver.hpp>
#include <eligo/solver.hpp>

namespace eligo {

/// The solvers of the plugin whose ELIGO_ENTRY_SYMBOL is `entry`. Each holds on to `library`, which
/// should keep the plugin loaded. Throws PluginFailure if the plugin is incompatible or malformed.
///
/// Their solve checks parameters and required blocks, but returns the plugin's schedule unchecked.
inline std::vector<std::shared_ptr<const Solver>> import_solvers(
    eligo_entry_function entry, const std::shared_ptr<const void>& library = nullptr) {
  if (entry == nullptr) throw PluginFailure("it has no symbol " ELIGO_ENTRY_SYMBOL);
  const eligo_plugin* const described = entry(ELIGO_ABI_VERSION);
  if (described == nullptr) throw PluginFailure("it could not start");
  if (described->abi_version != ELIGO_ABI_VERSION) {
    throw PluginFailure("it has ABI version " + std::to_string(described->abi_version) +
                        ", and this host has version " + std::to_string(ELIGO_ABI_VERSION));
  }
  const auto& plugin = detail::checked_struct<PluginFailure>(described, "the plugin");
  std::vector<std::shared_ptr<const Solver>> solvers;
  std::set<std::string> names;
  for (const auto* abi :
       detail::checked_array<PluginFailure>(plugin.solvers, plugin.solver_count, "solvers")) {
    solvers.push_back(std::make_shared<const detail::ImportedSolver>(abi, library));
    if (const std::string name = solvers.back()->info().name; !names.insert(name).second) {
      throw PluginFailure("it has two solvers named '" + name + "'");
    }
  }
  return solvers;
}

}  // namespace eligo
