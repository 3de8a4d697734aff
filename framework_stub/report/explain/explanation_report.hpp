#pragma once

#include "framework_stub/explain/findings.hpp"
#include "framework_stub/formats/report.hpp"

namespace eligo::host {

/// As text, JSON and HTML, and the ranked changes as CSV.
Report explanation_report(const ExplainedPlan& plan);

void write_explanation_text(Sink& sink, const ExplainedPlan& plan);

}  // namespace eligo::host
