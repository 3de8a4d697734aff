#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/string_column.hpp"
#include "framework_stub/tables/grid.hpp"
#include "framework_stub/tables/number_format.hpp"
#include "framework_stub/tables/xml_archive.hpp"

namespace eligo::host {

/// An .xlsx file (ECMA-376). Formulas are not computed: their stored results are read.
class Workbook {
 public:
  struct SheetEntry {
    std::string name;
    std::string part;
    bool hidden = false;
  };

  /// `bytes` must outlive the workbook. Throws BadInput.
  Workbook(std::string_view bytes, const Location& file);

  [[nodiscard]] const std::vector<SheetEntry>& sheets() const { return sheets_; }
  [[nodiscard]] Grid read(const SheetEntry& sheet, Diagnostics& diagnostics) const;

 private:
  class SheetReader;

  void read_shared_strings(const std::string& part);
  void read_styles(const std::string& part);

  Location file_;
  XmlArchive archive_;
  std::vector<SheetEntry> sheets_;
  StringColumn shared_strings_;
  std::map<std::uint32_t, NumberFormat> formats_;
  std::vector<const NumberFormat*> styles_;
  bool dates_from_1904_ = false;
  bool never_computed_ = false;  ///< Libraries that write formulas store 0 as their result.
};

}  // namespace eligo::host
