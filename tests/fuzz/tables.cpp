// Any bytes as each kind of table, and as a schedule.
#include "framework_stub/shop/plan.hpp"
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  const auto file = scratch_file("table", input);
  for (const auto table : {&Config::jobs, &Config::machines, &Config::qualifications}) {
    Config config = small_shop();
    (config.*table).file = file;
    read_or_refuse([&](Diagnostics& diagnostics) { read_and_derive(config, diagnostics); });
  }
  Shop shop;
  shop.start = small_shop().start;
  read_or_refuse([&](Diagnostics& diagnostics) { read_plan(file, shop, {}, diagnostics); });
}
