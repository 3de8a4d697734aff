#include "framework_stub/plugins/parameters.hpp"

#include <algorithm>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

namespace {

std::string unknown_parameter(const SolverInfo& info, const std::string& name) {
  std::vector<std::string> names;
  names.reserve(info.parameters.size());
  for (const Parameter& parameter : info.parameters) names.push_back(printable(parameter.name));
  std::string hint = did_you_mean(name, names);
  if (hint.empty()) hint = "; it has " + (names.empty() ? "none" : list_of(names));
  return fmt::format("solver {} has no parameter {}{}", quote(info.name), quote(name), hint);
}

}  // namespace

const Parameter* declared_parameter(const SolverInfo& info, const std::string& name) {
  const auto found = std::ranges::find(info.parameters, name, &Parameter::name);
  return found == info.parameters.end() ? nullptr : &*found;
}

std::map<std::string, std::string> checked_parameters(const SolverInfo& info,
                                                      const GivenParameters& given,
                                                      Diagnostics& diagnostics) {
  std::map<std::string, std::string> values;
  for (const auto& [name, setting] : given) {
    const Parameter* const parameter = declared_parameter(info, name);
    if (parameter == nullptr) {
      diagnostics.error(setting.where, unknown_parameter(info, name));
    } else if (!parameter->accepts(setting.value)) {
      diagnostics.error(setting.where,
                        fmt::format("parameter {} of solver {} is {}, but must be {}{}",
                                    quote(name), quote(info.name), quote(setting.value),
                                    printable(parameter->accepted_values()),
                                    did_you_mean(setting.value, parameter->choices)));
    }
    values[name] = setting.value;
  }
  diagnostics.throw_if_errors();
  return values;
}

}  // namespace eligo::host
