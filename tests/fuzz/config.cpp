// Any bytes as a config. The files that it names are not opened.
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  read_or_refuse([&](Diagnostics& diagnostics) {
    Config config = read_config(scratch_file("config.yaml", input), diagnostics);
    for (TableSource* table : {&config.machines, &config.qualifications, &config.jobs})
      table->file.clear();
    read_and_derive(config, diagnostics);
  });
}
