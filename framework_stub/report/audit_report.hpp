#pragma once

#include "framework_stub/formats/report.hpp"
#include "framework_stub/pipeline/audit.hpp"

namespace eligo::host {

/// What `eligo verify` publishes.
Report audit_report(const Shop& shop, const Plan& plan, const Audit& audit);

}  // namespace eligo::host
