// What a replan changed, in each format. The result has `changes`.
#pragma once

#include "framework_stub/formats/json_writer.hpp"
#include "framework_stub/formats/workbook_writer.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

void write_changes_text(Sink& sink, const Result& result);

/// Members of the result's object.
void write_changes_json(JsonWriter& json, const Result& result);

void write_changes_sheet(WorkbookWriter& book, const Result& result);

}  // namespace eligo::host
