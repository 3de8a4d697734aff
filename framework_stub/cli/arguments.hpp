#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <eligo/rules.hpp>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/errors.hpp"
#include "framework_stub/formats/report.hpp"
#include "framework_stub/plugins/parameters.hpp"
#include "framework_stub/tables/table_source.hpp"

namespace eligo::host {

/// The command line. A path that was not given is empty.
struct Arguments {
  std::function<ExitCode(const Arguments&, Diagnostics&)> command;

  std::filesystem::path config;  ///< For init, the one to write.
  std::vector<std::string> exports;
  std::string start;
  std::filesystem::path jobs;
  std::filesystem::path machines;
  std::filesystem::path plan;      ///< The one to verify, or to replan from.
  std::filesystem::path replaced;  ///< The plan before the one to verify.
  std::optional<std::string> now;
  std::optional<std::string> freeze;
  ReadSettings settings;
  std::vector<Goal> goals;
  std::vector<std::string> asked_jobs;  ///< To explain.

  std::vector<std::filesystem::path> plugins;
  std::vector<std::string> solvers;  ///< More than one only for compare.
  GivenParameters parameters;
  std::optional<double> time_limit;
  std::optional<std::uint32_t> threads;
  std::optional<std::uint64_t> seed;

  Format format = Format::text;
  std::vector<std::filesystem::path> outputs;
  std::filesystem::path dot;
};

/// Throws BadInput. For --help and --version, the command prints those.
Arguments parse_arguments(int argc, const char* const* argv);

}  // namespace eligo::host
