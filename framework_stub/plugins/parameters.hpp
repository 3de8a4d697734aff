#pragma once

#include <map>
#include <string>

#include <eligo/solver.hpp>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/location.hpp"

namespace eligo::host {

using GivenParameters = std::map<std::string, Located<std::string>>;

/// Null if the solver has no such parameter.
const Parameter* declared_parameter(const SolverInfo& info, const std::string& name);

/// The values, for Options. Throws BadInput with every one that the solver's declaration refuses.
std::map<std::string, std::string> checked_parameters(const SolverInfo& info,
                                                      const GivenParameters& given,
                                                      Diagnostics& diagnostics);

}  // namespace eligo::host
