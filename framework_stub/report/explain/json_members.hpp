// The parts of the JSON of `eligo explain`.
#pragma once

#include <string_view>

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {

/// The explanation must have its advice.
void write_makespan_members(JsonWriter& json, const Result& result, const Explanation& explanation);
void write_trial_members(JsonWriter& json, const ExplainedPlan& plan);
void write_review_members(JsonWriter& json, const Result& result, const Review& review);

/// The member "notes": the section's paragraphs.
void write_notes(JsonWriter& json, const Section& section);

/// "qualify", "add_tool" and the like.
std::string_view action_name(Action action);
std::string_view action_name(const Remedy& remedy);

}  // namespace eligo::host
