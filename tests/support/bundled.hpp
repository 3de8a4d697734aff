// What the build made, reached as a user would reach it.
#pragma once

#include <filesystem>
#include <memory>
#include <string>

#include <eligo/solver.hpp>

#include "plugin/sdk/conformance/loading.hpp"

namespace eligo::testing {

std::filesystem::path source_dir();
std::filesystem::path host_program();

/// The path of libeligo_NAME.so.
std::filesystem::path bundled_library(const std::string& name);

/// A solver of the real libeligo_LIBRARY.so.
std::shared_ptr<const Solver> bundled_solver(const std::string& library, const std::string& name);

}  // namespace eligo::testing
