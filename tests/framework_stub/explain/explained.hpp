#pragma once

#include <functional>
#include <string>

#include "framework_stub/explain/explanation.hpp"

namespace eligo::host {

Instance instance_of(const std::string& yaml);

/// The bundled solver of that name.
Solve solving_with(const std::string& name);

/// A shop given as YAML, scheduled and explained.
struct Explained {
  struct How {
    Solve schedule = solving_with("auto");
    Solve advise = solving_with("auto");
    std::function<bool()> interrupted = [] { return false; };
  };

  explicit Explained(const std::string& yaml);
  Explained(const std::string& yaml, const How& how);
  Explained(const Explained&) = delete;

  /// Every sentence, and every table row with " | " between its cells, one a line.
  [[nodiscard]] std::string words() const;

  Instance instance;
  Explanation explanation;
};

}  // namespace eligo::host
