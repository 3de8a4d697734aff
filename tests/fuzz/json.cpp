// JSON as each kind of table, and as a schedule.
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  const bool opens = input.starts_with('[') || input.starts_with('{');
  read_as_each_table(scratch_file("table.json", (opens ? "" : "[") + std::string(input)));
}
