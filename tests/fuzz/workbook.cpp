// A zip file as it is. Other input is packed first, since a changed zip seldom passes its checksum:
// form feeds part the XML of the sheet, the shared strings and the styles.
#include "tests/framework_stub/tables/make_workbook.hpp"
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  const auto next_part = [&] {
    const std::string part(input.substr(0, input.find('\f')));
    input.remove_prefix(std::min(part.size() + 1, input.size()));
    return part;
  };
  const std::string bytes = input.starts_with("PK")
                                ? std::string(input)
                                : testing::make_workbook({next_part(), next_part(), next_part()});
  Config config = small_shop();
  config.jobs.file = scratch_file("book.xlsx", bytes);
  read_or_refuse([&](Diagnostics& diagnostics) { read_and_derive(config, diagnostics); });
}
