#pragma once

#include "framework_stub/formats/workbook_writer.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// What version 2 adds to the workbook: a list for each machine's operator, the goals, the late
/// jobs where any has a due date, and those that are left out where any may be.
void write_planner_sheets(WorkbookWriter& book, const Result& result);

}  // namespace eligo::host
