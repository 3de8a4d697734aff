// One HTML file that works offline. It aggregates as far as it must to stay under 5 MB.
#pragma once

#include <string>

#include "framework_stub/explain/findings.hpp"

namespace eligo::host {

/// Explains the plan, and solves nothing again.
std::string html_report(const Result& result);

/// With the advice, if the findings have any.
std::string html_report(const Result& result, const Findings& findings);

}  // namespace eligo::host
