#pragma once

#include <cstdlib>
#include <string>

namespace eligo::testing {

/// How often a property test repeats. ELIGO_TRIALS_PERCENT scales it: a quick look can ask for
/// less than 100, and a long soak for more.
inline int trials(int usual) {
  const char* const percent = std::getenv("ELIGO_TRIALS_PERCENT");
  return percent == nullptr ? usual : (usual * std::stoi(percent) + 99) / 100;
}

}  // namespace eligo::testing
