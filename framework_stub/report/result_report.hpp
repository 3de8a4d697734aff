// What `eligo run` publishes.
#pragma once

#include <filesystem>
#include <span>
#include <vector>

#include "framework_stub/formats/report.hpp"
#include "framework_stub/pipeline/result.hpp"

namespace eligo::host {

/// The text mentions the files that are `written`.
Report result_report(const Result& result, std::vector<std::filesystem::path> written);

/// About a screen long, whatever the size of the shop.
void write_result_text(Sink& sink, const Result& result,
                       std::span<const std::filesystem::path> written);

void write_result_json(Sink& sink, const Result& result);

/// Only the members that do not grow with the shop, such as the status and the goals.
void write_result_summary(Sink& sink, const Result& result);

/// The dispatch list, a sheet of machine loads, and in version 2 the planner's sheets.
void write_result_xlsx(const std::filesystem::path& file, const Result& result);

/// Throws BadInput if a workbook cannot hold this shop's schedule.
void require_fit_in_workbook(const Shop& shop);

}  // namespace eligo::host
