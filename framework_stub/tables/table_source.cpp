#include "framework_stub/tables/table_source.hpp"

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/limits.hpp"
#include "framework_stub/tables/grid.hpp"
#include "framework_stub/tables/header_text.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {

bool is_declared_unused(const ReadSettings& settings, std::string_view header) {
  return !settings.unused_columns.empty() &&
         std::ranges::count(settings.unused_columns, header_key(header), header_key) > 0;
}

void TableSource::count_machines(std::string_view name, const Location& named_at) {
  std::error_code missing;
  if (name.empty() || !std::ranges::all_of(name, is_digit) || is_regular_file(file, missing))
    return;
  const std::size_t count = parse_plain<std::size_t>(name).value_or(SIZE_MAX);
  if (count == 0) throw BadInput(located(named_at, "0 machines can do no work; give 1 or more"));
  if (count > limits::machines)
    throw BadInput(located(named_at, limits::past(limits::machines, "machines")));
  auto grid = std::make_shared<Grid>(named_at.at(0));
  for (std::size_t row = 0; row <= count; ++row) {
    grid->start_row(named_at.line);
    grid->add(0, {row == 0 ? "id" : "M" + std::to_string(row), named_at.line});
  }
  *this = {.rows = std::move(grid), .where = named_at};
}

}  // namespace eligo::host
