#include "framework_stub/formats/text_table.hpp"

#include <algorithm>

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {

void TextTable::write(Sink& sink, std::string_view indent) const {
  const auto aligned_cells = [&](const std::vector<std::string>& row) {
    return row.size() < alignment_.size() ? row.size() - 1 : row.size();
  };
  std::vector<std::size_t> widths(alignment_.size());
  for (const auto& row : rows_) {
    for (std::size_t i = 0; i < aligned_cells(row); ++i) {
      widths[i] = std::max(widths[i], display_width(row[i]));
    }
  }
  for (const auto& row : rows_) {
    std::string line(indent);
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(i < aligned_cells(row) ? widths[i] - display_width(row[i]) : 0,
                                ' ');
      line += (alignment_[i] == 'r' ? padding + row[i] : row[i] + padding) + "  ";
    }
    line.erase(line.find_last_not_of(' ') + 1);
    sink.write(line + "\n");
  }
}

}  // namespace eligo::host
