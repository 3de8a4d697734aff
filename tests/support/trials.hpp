#pragma once

#include <cstdlib>
#include <string>

namespace eligo::testing {

/// How often a property test repeats. ELIGO_TRIALS_PERCENT scales it: the sanitizers' presets run
/// the first fifth of the seeds, and a long soak can ask for more than 100.
inline int trials(int usual) {
  const char* const percent = std::getenv("ELIGO_TRIALS_PERCENT");
  return percent == nullptr ? usual : (usual * std::stoi(percent) + 99) / 100;
}

}  // namespace eligo::testing
