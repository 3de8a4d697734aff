#pragma once

#include "framework_stub/formats/report.hpp"
#include "framework_stub/pipeline/comparison.hpp"
#include "framework_stub/pipeline/instance.hpp"

namespace eligo::host {

/// What `eligo compare` publishes. Every gap is to the best bound that any solver proved.
Report comparison_report(const Instance& instance, const Trials& all);

}  // namespace eligo::host
