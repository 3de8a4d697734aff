#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/config/config.hpp"
#include "framework_stub/tables/table.hpp"

namespace eligo::host {

/// Opens a config's tables, and sees to it that each sheet is read as one table.
class TableOpener {
 public:
  TableOpener(const Config& config, Diagnostics& diagnostics)
      : config_(config), diagnostics_(diagnostics) {}

  Table open(TableSource source, TableKind kind);

  /// Of the sheets beside those that were opened, the ones that are named like a table of version
  /// 2 which the config does not have.
  void warn_of_unread_sheets() const;

 private:
  const Config& config_;
  Diagnostics& diagnostics_;
  std::map<std::string, std::string_view> opened_;  ///< The kind of table at each place.
  std::map<std::string, std::vector<std::string>> books_;
};

}  // namespace eligo::host
