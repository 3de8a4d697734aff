#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "framework_stub/base/location.hpp"
#include "framework_stub/values/notation.hpp"

namespace eligo::host {

class StoredRows;

/// The user's word on what a file may leave open.
struct ReadSettings {
  std::string encoding{};  ///< A name that iconv knows, or empty.
  DecimalMark decimal_mark = DecimalMark::unknown;
  DateOrder date_order = DateOrder::unknown;
  std::vector<std::string> unused_columns{};  ///< Headers that are known to have no effect.

  /// These settings, with the open ones taken from `defaults`, and the unused columns of both.
  [[nodiscard]] ReadSettings or_else(ReadSettings defaults) const {
    if (!encoding.empty()) defaults.encoding = encoding;
    if (decimal_mark != DecimalMark::unknown) defaults.decimal_mark = decimal_mark;
    if (date_order != DateOrder::unknown) defaults.date_order = date_order;
    defaults.unused_columns.insert(defaults.unused_columns.end(), unused_columns.begin(),
                                   unused_columns.end());
    return defaults;
  }
};

/// Whether `unused_columns` lists the header.
bool is_declared_unused(const ReadSettings& settings, std::string_view header);

/// Where a table is: in a file, written out in the config, or in a program's memory.
struct TableSource {
  std::filesystem::path file{};
  std::string sheet{};
  std::map<std::string, Located<std::string>> columns{};  ///< The user's header for our field.
  ReadSettings settings{};
  std::shared_ptr<const StoredRows> rows{};  ///< In place of a file. The first row is the header.
  Location where{};                          ///< Of the setting, if a config gave it.

  [[nodiscard]] bool given() const { return !file.empty() || rows != nullptr; }

  /// For --jobs and --machines: another export of the same kind, so `columns` still apply where
  /// the file has them.
  void use_file(std::filesystem::path other) {
    file = std::move(other);
    rows = nullptr;
    where = {};
  }

  /// If the file's `name` is a whole number N, and there is no such file, the table becomes the
  /// machines M1 to MN. Throws BadInput if N is 0 or too large.
  void count_machines(std::string_view name, const Location& named_at);
};

}  // namespace eligo::host
