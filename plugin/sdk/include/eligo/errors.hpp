#pragma once

#include <stdexcept>

namespace eligo {

/// A problem or an option breaks the contract: the caller's mistake.
struct InvalidArgument : std::invalid_argument {
  using std::invalid_argument::invalid_argument;
};

/// The problem is valid, but this solver cannot take it. Another one may.
struct Unsuitable : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// A plugin is incompatible or malformed, or its solver failed.
struct PluginFailure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace eligo
