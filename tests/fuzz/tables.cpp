// Any bytes as each kind of table, and as a schedule.
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) { read_as_each_table(scratch_file("table", input)); }
