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

std::optional<TableSource> equal_machines(std::string_view count, const Location& where) {
  if (count.empty() || !std::ranges::all_of(count, is_digit)) return std::nullopt;
  const std::size_t machines = parse_plain<std::size_t>(count).value_or(SIZE_MAX);
  if (machines == 0) throw BadInput(located(where, "0 machines can do no work; give 1 or more"));
  if (machines > limits::machines)
    throw BadInput(located(where, limits::past(limits::machines, "machines")));
  auto grid = std::make_shared<Grid>(where.at(0));
  for (std::size_t row = 0; row <= machines; ++row) {
    grid->start_row(where.line);
    grid->add(0, {row == 0 ? "id" : "M" + std::to_string(row), where.line});
  }
  return TableSource{.rows = std::move(grid), .where = where};
}

}  // namespace eligo::host
