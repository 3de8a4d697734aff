#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/workbook_writer.hpp"
#include "framework_stub/report/changes_report.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/result_report.hpp"
#include "framework_stub/report/result_sheets.hpp"
#include "framework_stub/report/wording.hpp"

namespace eligo::host {

namespace {

void write_loads_sheet(WorkbookWriter& book, const Result& result) {
  const Shop& shop = result.instance.shop;
  const auto makespan = static_cast<double>(result.standing.makespan);
  std::vector<std::string> headers{"machine",
                                   "status",
                                   "bottleneck",
                                   "jobs",
                                   in_unit(shop, "available_from"),
                                   in_unit(shop, "load"),
                                   "utilisation",
                                   in_unit(shop, "end")};
  if (shop.version > 1) headers.insert(headers.end() - 2, {"setups", in_unit(shop, "setup_time")});
  if (shop.start) headers.emplace_back("end_time");
  book.begin_sheet("Machine loads", headers);
  for (const MachineLoad& load : machine_loads(result)) {
    book.text(load.machine->id);
    book.text(load.machine->up ? "up" : "down");
    book.text(load.in_bottleneck ? "yes" : "");
    book.integer(load.jobs.size());
    book.time(load.machine->available_from);
    book.time(load.load);
    if (shop.version > 1) {
      book.integer(load.setups);
      book.time(load.setup_time);
    }
    book.percentage(load.load == 0 ? 0 : static_cast<double>(load.load) / makespan);
    if (!load.jobs.empty()) {
      book.time(load.end);
      if (shop.start) book.clock(shop.start->after(load.end, shop.scale));
    }
    book.end_row();
  }
  book.end_sheet();
}

}  // namespace

void write_result_xlsx(const std::filesystem::path& file, const Result& result) {
  WorkbookWriter book(file, result.instance.shop.scale);
  const DispatchColumns columns(result.instance.shop, result.changes.has_value());
  book.begin_sheet("Dispatch list", columns.headers);
  write_dispatch_rows(result, columns, book);
  book.end_sheet();
  write_loads_sheet(book, result);
  if (result.instance.shop.version > 1) write_planner_sheets(book, result);
  if (result.instance.shop.version > 1 && result.changes) write_changes_sheet(book, result);
  book.finish();
}

void require_fit_in_workbook(const Shop& shop) {
  const auto refuse = [](const std::string& reason) {
    throw BadInput(fmt::format("cannot write a workbook: {}; write .csv instead", reason));
  };
  const auto require_fit = [&](std::string_view cell) {
    if (!WorkbookWriter::fits_in_cell(cell)) refuse(quote(cell) + " is too long for a cell");
  };
  const std::vector<std::string> headers = DispatchColumns(shop, /*is_replanned=*/true).headers;
  const std::size_t columns =
      headers.size() + (shop.version == 1 ? 0 : 6);  // the operators' list is wider
  if (shop.jobs.size() >= WorkbookWriter::most_rows) {
    refuse(fmt::format("a sheet holds {} jobs, and there are {}", WorkbookWriter::most_rows - 1,
                       shop.jobs.size()));
  }
  if (columns > WorkbookWriter::most_columns) {
    refuse(fmt::format("a sheet holds {} columns, and there are {}", WorkbookWriter::most_columns,
                       columns));
  }
  for (const std::string& header : headers) require_fit(header);
  for (const ShopMachine& machine : shop.machines) require_fit(machine.id);
  for (const std::string_view id : shop.jobs.ids) require_fit(id);
  for (const std::string_view family : shop.families) require_fit(family);
  for (const CarriedColumn& column : shop.jobs.carried) {
    for (const std::string_view cell : column.cells) require_fit(cell);
  }
}

}  // namespace eligo::host
