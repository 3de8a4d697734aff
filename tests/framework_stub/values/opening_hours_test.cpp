#include "framework_stub/values/opening_hours.hpp"

#include <boost/test/unit_test.hpp>
#include <fmt/core.h>

#include "framework_stub/values/clock_time.hpp"

namespace eligo::host {
namespace {

/// Weekly spans as hours since Monday began, and others as clock times.
std::string spans_in(std::string_view text, DateOrder order = DateOrder::unknown) {
  const auto parsed = parse_opening_hours(text, order);
  if (!parsed) return parsed.fault == Fault::ambiguous_date ? "ambiguous" : "refused";
  std::string spans;
  for (const Opening& span : parsed.value) {
    spans += span.repeats() ? fmt::format("{}-{} ", static_cast<double>(span.begin) / 3600,
                                          static_cast<double>(span.end) / 3600)
                            : ClockTime{span.begin}.format_short() + "/" +
                                  ClockTime{span.end}.format_short() + " ";
  }
  return spans;
}

}  // namespace

BOOST_AUTO_TEST_CASE(weekly_hours_in_each_spelling) {
  for (const char* text :
       {"Mon-Tue 06:00-14:30", "monday – tuesday 6:00 – 14:30", "Mo-Di 06:00-14:30",
        "Mon, Tue 6am-2:30pm", "Mon to Tue 6:00 AM to 2:30 PM", "Mon..Tues 06:00..14:30",
        "Mon & Tue: 06:00:00-14:30:00", "월~화 06:00~14:30", "Mon 06:00-14:30; Tue 06:00-14:30",
        "Mon. and Tue. 6 a.m. - 2:30 p.m."}) {
    BOOST_TEST(spans_in(text) == "6-14.5 30-38.5 ", text);
  }
  BOOST_TEST(spans_in("Sun-Mon 22:00-06:00") == "166-174 22-30 ");
  BOOST_TEST(spans_in("Wed 08:00-12:00, 13:00-24:00") == "56-60 61-72 ");
  BOOST_TEST(spans_in("Sat 06:00-06:00") == "126-150 ");
  BOOST_TEST(spans_in("Sun 22:00 - Fri 22:00") == "166-286 ");
  BOOST_TEST(spans_in("weekends 00:00-24:00") == "120-144 144-168 ");
  BOOST_TEST(spans_in("01:00-02:00") == "1-2 25-26 49-50 73-74 97-98 121-122 145-146 ");
  BOOST_TEST(spans_in("daily 01:00-02:00") == spans_in("01:00-02:00"));
}

BOOST_AUTO_TEST_CASE(hours_on_dates) {
  for (const char* text :
       {"2026-03-27 22:00-06:00", "27 Mar 2026 10pm-6am", "Fri 27.03.2026 22:00-06:00",
        "2026-03-27 22:00 - 2026-03-28 06:00", "2026-03-27T22:00..2026-03-28T06:00"}) {
    BOOST_TEST(spans_in(text) == "2026-03-27 22:00/2026-03-28 06:00 ", text);
  }
  BOOST_TEST(spans_in("2026-03-07..2026-03-08 06:00-07:00") ==
             "2026-03-07 06:00/2026-03-07 07:00 2026-03-08 06:00/2026-03-08 07:00 ");
  BOOST_TEST(spans_in("07/03/2026 06:00-07:00") == "ambiguous");
  BOOST_TEST(spans_in("07/03/2026 06:00-07:00", DateOrder::day_first) ==
             "2026-03-07 06:00/2026-03-07 07:00 ");
}

BOOST_AUTO_TEST_CASE(what_is_no_opening_is_refused) {
  for (const char* text :
       {"", "Mon", "Mon 06:00", "Mon-Fry 06:00-14:00", "Mon 06:00-25:00", "Mon 6-14",
        "Mon 06:00 14:00", "Mon 06:00-14:00 except holidays", "Mon- 06:00-14:00", "T 06:00-14:00",
        "Mon-Fri 06:00 - Sat 14:00", "2026-03-08 06:00 - 2026-03-07 14:00",
        "2026-02-30 06:00-14:00", "2026-03-08..2026-03-07 06:00-14:00",
        "Mon 06:00 - 2026-03-07 14:00", "2026-03-07", "2026-03-07 06:00+01:00"}) {
    BOOST_TEST(spans_in(text) == "refused", text);
  }
}

}  // namespace eligo::host
