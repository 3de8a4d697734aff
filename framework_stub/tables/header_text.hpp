#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/values/time_scale.hpp"

namespace eligo::host {

/// The words of a header, in lower case: "Due_Date (UTC)" has due, date and utc.
std::vector<std::string> header_words(std::string_view header);

/// The form in which headers are compared: "Available From" and "available_from" have one key.
std::string header_key(std::string_view header);

/// "Duration (h)", "Duration [h]", "duration_h" and "Duration in h" have a name and the note "h".
struct NotedHeader {
  std::string name_key;
  std::string note;
};

NotedHeader split_note(std::string_view header);

/// "(h)" of "Oven 1 (h)". Empty unless the header ends in a unit of time in brackets.
std::string_view unit_note(std::string_view header);

/// The unit of time of the plain numbers below: "Time (h)", "Run minutes", "Cycle (s) per piece".
std::optional<TimeUnit> stated_unit(std::string_view header);

/// "Weight (kg)"
bool names_a_mass(std::string_view header);

/// "Output (pcs/h)" or "Parts per hour"
bool names_a_rate(std::string_view header);

}  // namespace eligo::host
