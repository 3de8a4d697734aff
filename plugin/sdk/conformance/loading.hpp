#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include <eligo/abi.h>
#include <eligo/solver.hpp>

namespace eligo::testing {

/// Loads a library for good. Null if it has no entry symbol; throws PluginFailure if it won't load.
eligo_entry_function load_entry(const std::filesystem::path& library);

std::vector<std::shared_ptr<const Solver>> load_solvers(const std::filesystem::path& library);

}  // namespace eligo::testing
