#include "framework_stub/report/result_report.hpp"

#include <string>
#include <utility>

#include "framework_stub/formats/csv_writer.hpp"
#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/html/html_report.hpp"

namespace eligo::host {

namespace {

class CsvCells : public CsvWriter {
 public:
  CsvCells(Sink& sink, TimeScale scale) : CsvWriter(sink), scale_(scale) {}

  void time(Ticks ticks) {
    // Each job starts when the one before it ends.
    if (ticks != last_ticks_) last_time_ = scale_.format(ticks, time_buffer_);
    last_ticks_ = ticks;
    literal(last_time_);
  }
  void clock(const ClockTime& time) { literal(time.format(clock_buffer_)); }
  void integer(std::uint64_t value) { literal(std::to_string(value)); }

 private:
  TimeScale scale_;
  TimeBuffer time_buffer_{};
  TimeBuffer clock_buffer_{};
  Ticks last_ticks_ = 0;
  std::string_view last_time_ = "0";
};

void write_result_csv(Sink& sink, const Result& result) {
  const Shop& shop = result.instance.shop;
  CsvCells cells(sink, shop.scale);
  const DispatchColumns columns(shop, result.changes.has_value());
  for (const auto& header : columns.headers) cells.text(header);
  cells.end_row();
  write_dispatch_rows(result, columns, cells);
}

}  // namespace

Report result_report(const Result& result, std::vector<std::filesystem::path> written) {
  return {.text = [&result, written = std::move(written)](
                      Sink& sink) { write_result_text(sink, result, written); },
          .json = [&](Sink& sink) { write_result_json(sink, result); },
          .csv = [&](Sink& sink) { write_result_csv(sink, result); },
          .html = [&](Sink& sink) { sink.write(html_report(result)); },
          .xlsx = [&](const std::filesystem::path& file) { write_result_xlsx(file, result); }};
}

}  // namespace eligo::host
