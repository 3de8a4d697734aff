// One HTML file that works offline. It aggregates as far as it must to stay under 5 MB.
#pragma once

#include <string>

#include "framework_stub/explain/explanation.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// Explains the bound, and solves nothing again.
std::string html_report(const Result& result);

/// With the advice, if the explanation has any.
std::string html_report(const Result& result, const Explanation& explanation);

}  // namespace eligo::host
