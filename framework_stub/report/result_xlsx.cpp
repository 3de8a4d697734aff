#include <string>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/formats/workbook_writer.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/result_report.hpp"

namespace eligo::host {

namespace {

void write_loads_sheet(WorkbookWriter& book, const Result& result) {
  const Shop& shop = result.instance.shop;
  const auto makespan = static_cast<double>(result.schedule.makespan);
  const auto in_unit = [&](const char* name) {
    return fmt::format("{} ({})", name, unit_name(shop.scale.unit));
  };
  std::vector<std::string> headers{
      "machine",       "status",      "bottleneck",  "jobs", in_unit("available_from"),
      in_unit("load"), "utilisation", in_unit("end")};
  if (shop.start) headers.emplace_back("end_time");
  book.begin_sheet("Machine loads", headers);
  for (const MachineLoad& load : machine_loads(result)) {
    book.text(load.machine->id);
    book.text(load.machine->up ? "up" : "down");
    book.text(load.in_bottleneck ? "yes" : "");
    book.integer(load.jobs.size());
    book.time(load.machine->available_from);
    book.time(load.load);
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
  book.begin_sheet("Dispatch list",
                   dispatch_headers(result.instance.shop, result.changes.has_value()));
  write_dispatch_rows(result, book);
  book.end_sheet();
  write_loads_sheet(book, result);
  book.finish();
}

void require_fit_in_workbook(const Shop& shop) {
  const auto refuse = [](const std::string& reason) {
    throw BadInput(fmt::format("cannot write a workbook: {}; write .csv instead", reason));
  };
  const auto require_fit = [&](std::string_view cell) {
    if (!WorkbookWriter::fits_in_cell(cell)) refuse(quote(cell) + " is too long for a cell");
  };
  const std::vector<std::string> headers = dispatch_headers(shop, /*replanned=*/true);
  if (shop.jobs.size() >= WorkbookWriter::most_rows) {
    refuse(fmt::format("a sheet holds {} jobs, and there are {}", WorkbookWriter::most_rows - 1,
                       shop.jobs.size()));
  }
  if (headers.size() > WorkbookWriter::most_columns) {
    refuse(fmt::format("a sheet holds {} columns, and there are {}", WorkbookWriter::most_columns,
                       headers.size()));
  }
  for (const std::string& header : headers) require_fit(header);
  for (const ShopMachine& machine : shop.machines) require_fit(machine.id);
  for (const std::string_view id : shop.jobs.ids) require_fit(id);
  for (const CarriedColumn& column : shop.jobs.carried) {
    for (const std::string_view cell : column.cells) require_fit(cell);
  }
}

}  // namespace eligo::host
