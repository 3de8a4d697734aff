#pragma once

#include <string_view>

#include "framework_stub/explain/explanation.hpp"
#include "framework_stub/formats/report.hpp"

namespace eligo::host {

/// As text, as JSON, and the ranked changes as CSV. The explanation must have its advice.
Report explanation_report(const Result& result, const Explanation& explanation);

void write_explanation_text(Sink& sink, const Result& result, const Explanation& explanation);
void write_explanation_json(Sink& sink, const Result& result, const Explanation& explanation);

/// "qualify", "bring_up", "add" or "add_and_name".
std::string_view action_name(Action action);

}  // namespace eligo::host
