#pragma once

#include <initializer_list>
#include <string_view>

#include "framework_stub/formats/sink.hpp"

namespace eligo::host {

/// RFC 4180 in UTF-8, with line feeds. Text stays text in a spreadsheet and on a terminal.
class CsvWriter {
 public:
  explicit CsvWriter(Sink& sink) : sink_(sink), on_terminal_(sink.is_terminal()) {}

  void text(std::string_view cell);

  /// A number or a time that we formatted, which needs neither quotes nor a guard.
  void literal(std::string_view cell) {
    if (in_row_) sink_.put(',');
    in_row_ = true;
    sink_.write(cell);
  }

  void end_row() {
    sink_.put('\n');
    in_row_ = false;
  }

  void row(std::initializer_list<std::string_view> cells) {
    for (const std::string_view cell : cells) text(cell);
    end_row();
  }

 private:
  void guarded(std::string_view cell);

  Sink& sink_;
  bool on_terminal_;
  bool in_row_ = false;
};

}  // namespace eligo::host
