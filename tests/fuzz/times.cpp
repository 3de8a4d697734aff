// A clock time that is read must be written and read again as the same time.
#include "framework_stub/values/clock_parser.hpp"
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  for (const DateOrder order : {DateOrder::unknown, DateOrder::day_first, DateOrder::month_first}) {
    const auto time = parse_clock_time(input, order);
    if (!time) continue;
    const auto again = parse_clock_time(time.value.format_short(), DateOrder::unknown);
    expect(again && again.value.seconds == time.value.seconds &&
           again.value.has_date == time.value.has_date);
  }
}
