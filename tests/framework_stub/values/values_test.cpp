#include <boost/test/unit_test.hpp>

#include "framework_stub/values/clock_parser.hpp"
#include "framework_stub/values/duration.hpp"
#include "framework_stub/values/number.hpp"
#include "framework_stub/values/tick_ledger.hpp"

namespace eligo::host {
namespace {

using Cases = std::initializer_list<std::pair<const char*, const char*>>;

std::string fault_name(Fault fault) {
  return std::array{"", "malformed", "negative", "too large", "which mark", "which order"}.at(
      static_cast<std::size_t>(fault));
}

std::string minutes(std::string_view text, DurationStyle style = {}) {
  const auto parsed = parse_duration(text, style, TimeUnit::minutes);
  if (!parsed) return fault_name(parsed.fault);
  const auto [numerator, denominator] = parsed.value.length;
  return std::to_string(numerator) + (denominator == 1 ? "" : "/" + std::to_string(denominator));
}

std::string clock_text(std::string_view text, DateOrder order = DateOrder::unknown) {
  const auto time = parse_clock_time(text, order);
  return time ? time.value.format_short() : fault_name(time.fault);
}

}  // namespace

BOOST_AUTO_TEST_CASE(ninety_minutes_has_many_spellings) {
  for (const char* text : {"90",        "090",      "９０",    "+90",
                           "90.0",      "90,0",     "9e1",     "1:30",
                           "01:30:00",  "90 min",   "90min.",  "1h 30m",
                           "1H30",      "1.5 h",    "1,5 Std", "1 hour and 30 minutes",
                           "PT1H30M",   "P0DT1.5H", "5 400 s", "0 days 01:30:00",
                           "1시간 30분"}) {
    BOOST_TEST(minutes(text) == "90", text << " gave " << minutes(text));
  }
}

BOOST_AUTO_TEST_CASE(durations_are_exact_or_refused) {
  for (const auto& [text, expected] : Cases{{"0.1", "1/10"},
                                            {"1:30:20", "271/3"},
                                            {"36:00", "2160"},
                                            {"1 day, 2:00:00", "1560"},
                                            {"1000000000000000", "1000000000000000"},
                                            {"0.000000001", "1/1000000000"},
                                            {"1,250.5", "2501/2"},
                                            {"1.250,5", "2501/2"},
                                            {"1'250", "1250"},
                                            {"0,250", "1/4"},
                                            {"1,250,000", "1250000"},
                                            {"-0", "0"},
                                            {"1,250", "which mark"},
                                            {"1.250 h", "which mark"},
                                            {"-5", "negative"},
                                            {"-1:30", "negative"},
                                            {"1e19", "too large"},
                                            {"1e400", "too large"},
                                            {"99999999999999999999999999999999999", "too large"}}) {
    BOOST_TEST(minutes(text) == expected, text << " gave " << minutes(text));
  }
  for (const char* text : {"", "abc", "NaN", "inf", "0x10", "1:60", "1:3", "1:", "1:30:00:00",
                           "30m 1h", "1 2", "1,25,0", "P1M", "PT", "5 weeks", "10-20", "50%"}) {
    BOOST_TEST(minutes(text) == "malformed", text << " gave " << minutes(text));
  }
}

BOOST_AUTO_TEST_CASE(the_style_settles_what_is_open) {
  BOOST_TEST(minutes("1,250", {.mark = DecimalMark::point}) == "1250");
  BOOST_TEST(minutes("1,250", {.mark = DecimalMark::comma}) == "5/4");
  BOOST_TEST(minutes("1:30", {.minutes_and_seconds = true}) == "3/2");
  BOOST_TEST(minutes("2", {TimeUnit::hours}) == "120");
  BOOST_TEST(minutes("2 min", {TimeUnit::hours}) == "2");
}

BOOST_AUTO_TEST_CASE(spreadsheet_noise_is_rounded) {
  BOOST_TEST(minutes("0.30000000000000004") == "3/10");
  BOOST_TEST(minutes("89.99999999650754") == "90");
  BOOST_TEST(minutes("0.333333333333333", {TimeUnit::hours}) == "20");
  BOOST_TEST(minutes("0.1234567891") == "123457/1000000");
  BOOST_TEST(parse_duration("0.1234567891", {}, TimeUnit::minutes).value.rounded);
  BOOST_TEST(!parse_duration("0.30000000000000004", {}, TimeUnit::minutes).value.rounded);
}

BOOST_AUTO_TEST_CASE(a_clock_time_has_many_spellings) {
  for (const char* text :
       {"2026-03-02 18:05", "2026-03-02T18:05:00", "2026-03-02T18:04:59.9Z", "2026/3/2 6:05 PM",
        "2026. 3. 2. 오후 6:05", "2026년 3월 2일 18시 5분", "2 Mar 2026 18:05",
        "02-MAR-26 6:05 p.m.", "Monday, March 2nd, 2026 at 6:05pm", "20260302T180500",
        "202603021805", "2026-03-02 18:05 UTC+9", "2026-03-02T18:05:00-05:00"}) {
    BOOST_TEST(clock_text(text) == "2026-03-02 18:05", text << " gave " << clock_text(text));
  }
  BOOST_TEST(parse_clock_time("2026-03-02T18:05-0530", {}).value.utc_offset.value_or(0) == -19800);
}

BOOST_AUTO_TEST_CASE(day_and_month_are_never_guessed) {
  for (const auto& [text, expected] : Cases{{"03/02/2026", "which order"},
                                            {"02.03.2026 06:00", "which order"},
                                            {"26/03/02", "which order"},
                                            {"25/03/2026", "2026-03-25 00:00"},
                                            {"3/25/2026 12:00 AM", "2026-03-25 00:00"},
                                            {"3.3.2026", "2026-03-03 00:00"},
                                            {"2026-02-29", "malformed"},
                                            {"13/13/2026", "malformed"},
                                            {"25:00", "malformed"},
                                            {"13 pm", "malformed"},
                                            {"2026-03-02 06:00 KST", "malformed"},
                                            {"6 am", "06:00"},
                                            {"02:00:30 +1d", "02:00:30 +1d"}}) {
    BOOST_TEST(clock_text(text) == expected, text << " gave " << clock_text(text));
  }
  BOOST_TEST(clock_text("03/02/2026", DateOrder::day_first) == "2026-02-03 00:00");
  BOOST_TEST(clock_text("3/2/26", DateOrder::month_first) == "2026-03-02 00:00");
}

BOOST_AUTO_TEST_CASE(ticks_are_written_exactly_where_they_can_be) {
  BOOST_TEST((TimeScale{TimeUnit::minutes, 1}.format(max_ticks)) == "1000000000000000000");
  BOOST_TEST((TimeScale{TimeUnit::minutes, 200}.format(82501)) == "412.505");
  BOOST_TEST((TimeScale{TimeUnit::minutes, 20}.format(-1)) == "-0.05");
  BOOST_TEST((TimeScale{TimeUnit::minutes, 3}.format(272)) == "90.666666667");
  BOOST_TEST((TimeScale{TimeUnit::minutes, 30'000'000'000}.format(29'999'999'999)) == "1");
  const ClockTime start = parse_clock_time("2028-02-28 23:00", {}).value;
  BOOST_TEST(start.after(271, {TimeUnit::minutes, 3}).format_short() == "2028-02-29 00:30:20");
  BOOST_TEST(start.after(max_ticks, {TimeUnit::days, 1}).format_short() == "9999-12-31 23:59:59");
}

BOOST_AUTO_TEST_CASE(the_tick_is_the_longest_that_fits_every_time) {
  TickLedger ledger;
  BOOST_TEST((ledger.add_free_time({1, 2}) && ledger.add_duration({1, 10}) &&
              ledger.add_duration({271, 3})));
  BOOST_TEST(ledger.ticks_per_unit == 30);
  BOOST_TEST(ledger.free_times == std::vector<Ticks>{15});
  BOOST_TEST(ledger.durations == (std::vector<Ticks>{3, 2710}));
}

BOOST_AUTO_TEST_CASE(overflow_is_refused) {
  TickLedger ledger;
  BOOST_TEST(ledger.add_duration({max_ticks - 1, 1}));
  BOOST_TEST(!ledger.add_duration({1, 2}));
  BOOST_TEST(ledger.add_free_time({1, 1}));
  BOOST_TEST(!ledger.add_duration({1, 1}));
}

}  // namespace eligo::host
