// A duration that is read must be written and read again as the same length.
#include <cmath>

#include "framework_stub/values/duration.hpp"
#include "tests/fuzz/fuzzing.hpp"

void eligo::host::fuzz(std::string_view input) {
  for (const TimeUnit unit : {TimeUnit::seconds, TimeUnit::days}) {
    const bool days = unit == TimeUnit::days;
    const DurationStyle style{TimeUnit::minutes, days,
                              days ? DecimalMark::comma : DecimalMark::unknown};
    const auto parsed = parse_duration(input, style, unit);
    if (!parsed) continue;
    const Fraction length = parsed.value.length;
    expect(length.numerator >= 0 && length.numerator <= max_ticks && length.denominator > 0);
    const std::string text = TimeScale{unit, length.denominator}.format(length.numerator);
    const auto again = parse_duration(text, {unit, false, DecimalMark::point}, unit);
    if (days) {
      expect(again.fault == Fault::too_large ||
             std::abs(again.value.length.value() - length.value()) < 1e-5 + length.value() * 1e-15);
    } else {
      expect(again && again.value.length == length);
    }
  }
}
