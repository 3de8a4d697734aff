// A job's `requires` cell and, after a tab, its `machines` cell.
#include "framework_stub/base/utf8.hpp"
#include "framework_stub/tables/grid.hpp"
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  input = input.substr(0, std::min(valid_utf8_length(input), input.find('\0')));
  const std::size_t tab = std::min(input.find('\t'), input.size());
  auto grid = std::make_shared<Grid>(Location{"jobs"});
  const auto add_row = [&](std::initializer_list<std::string_view> cells) {
    grid->start_row(1);
    for (std::size_t column = 0; const auto text : cells) grid->add(column++, {text, 1});
  };
  add_row({"id", "duration", "requires", "machines"});
  add_row({"J1", "1", input.substr(0, tab), input.substr(tab)});
  Config config = small_shop();
  config.jobs = {.rows = grid};
  read_or_refuse([&](Diagnostics& diagnostics) { read_and_derive(config, diagnostics); });
}
