// What the commands do before their own work, so that mistakes show before any time is spent.
#pragma once

#include <filesystem>
#include <initializer_list>
#include <optional>
#include <span>
#include <string_view>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/cli/arguments.hpp"
#include "framework_stub/config/config.hpp"
#include "framework_stub/formats/outputs.hpp"
#include "framework_stub/pipeline/request.hpp"
#include "framework_stub/plugins/catalog.hpp"

namespace eligo::host {

/// The config, if any, overridden by the flags, but for --solver, --param and --output.
Config load_config(const Arguments& arguments, Diagnostics& diagnostics);

/// Likewise, for a command that needs jobs and machines.
Config load_shop_config(const Arguments& arguments, Diagnostics& diagnostics);

Catalog load_catalog(const Config& config, Diagnostics& diagnostics);

/// The config's solver, overridden by --solver and --param.
SolverConfig load_solver(const Arguments& arguments, const Config& config, Catalog& catalog,
                         Diagnostics& diagnostics);
Request load_request(const Arguments& arguments, const Config& config, Catalog& catalog,
                     Diagnostics& diagnostics);

/// The files of --output or, without that flag, `otherwise`.
Outputs open_outputs(const Arguments& arguments, const Config& config,
                     std::initializer_list<Format> offered,
                     std::span<const std::filesystem::path> otherwise = {});

}  // namespace eligo::host
