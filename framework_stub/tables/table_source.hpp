#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>

#include "framework_stub/base/location.hpp"
#include "framework_stub/values/notation.hpp"

namespace eligo::host {

class Grid;

/// The user's word on what a file may leave open.
struct ReadSettings {
  std::string encoding{};  ///< A name that iconv knows, or empty.
  DecimalMark decimal_mark = DecimalMark::unknown;
  DateOrder date_order = DateOrder::unknown;

  /// These settings, with the open ones taken from `defaults`.
  [[nodiscard]] ReadSettings or_else(const ReadSettings& defaults) const {
    return {encoding.empty() ? defaults.encoding : encoding,
            decimal_mark == DecimalMark::unknown ? defaults.decimal_mark : decimal_mark,
            date_order == DateOrder::unknown ? defaults.date_order : date_order};
  }
};

/// Where a table is: in a file, or written out in the config.
struct TableSource {
  std::filesystem::path file{};
  std::string sheet{};
  std::map<std::string, Located<std::string>> columns{};  ///< The user's header for our field.
  ReadSettings settings{};
  std::shared_ptr<const Grid> rows{};  ///< In place of a file. The first row is the header.
  Location where{};                    ///< Of the setting, if a config gave it.

  [[nodiscard]] bool given() const { return !file.empty() || rows != nullptr; }

  /// For --jobs and --machines: another export of the same kind, so `columns` still apply where
  /// the file has them.
  void use_file(std::filesystem::path other) {
    file = std::move(other);
    rows = nullptr;
    where = {};
  }
};

}  // namespace eligo::host
