#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/config/yaml_document.hpp"
#include "framework_stub/tables/stored_rows.hpp"

namespace eligo::host {

/// A value in the config, under its key. A value of the wrong shape is reported, and gives nothing.
class Setting {
 public:
  using Kind = YamlDocument::Kind;

  /// What all the settings of one file share.
  struct File {
    const YamlDocument& document;
    std::filesystem::path path;
    Diagnostics& diagnostics;
    /// Those that a program hands over in memory, by the node that stands for each.
    std::map<YamlDocument::Node, std::shared_ptr<const StoredRows>> tables{};
  };

  struct Key {
    std::string_view name;
    std::function<void(const Setting&)> read;
  };

  Setting(const File& file, std::string_view key, YamlDocument::Node node, std::uint32_t line)
      : file_(&file), key_(key), node_(node), line_(line) {}

  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] Kind kind() const { return file_->document.kind(node_); }
  [[nodiscard]] bool is_quoted() const { return file_->document.is_quoted(node_); }
  [[nodiscard]] std::uint32_t line() const { return line_; }
  [[nodiscard]] Location where() const { return {file_->path, line_}; }

  /// Empty unless this is a scalar.
  [[nodiscard]] std::string_view raw_text() const { return file_->document.text(node_); }

  /// Trimmed, and not empty.
  [[nodiscard]] std::optional<std::string> text(std::string_view expected) const;

  /// Relative to the config's folder.
  [[nodiscard]] std::optional<std::filesystem::path> path() const;

  /// Null unless this stands for a table in memory.
  [[nodiscard]] std::shared_ptr<const StoredRows> rows() const;

  /// What `parse` makes of the text, as an optional.
  template <class Parse>
  auto parsed(Parse parse, std::string_view expected) const -> decltype(parse("")) {
    const auto written = text(expected);
    if (!written) return {};
    auto value = parse(*written);
    if (!value) refuse(expected);
    return value;
  }

  /// Of a list. Any other value is a list of one, and no value an empty list.
  [[nodiscard]] std::vector<Setting> items() const;

  /// Of a map. No value is an empty map.
  [[nodiscard]] std::vector<Setting> entries() const;

  /// Gives each entry to its key, and reports the unknown ones.
  void read_keys(std::span<const Key> keys) const;

  /// "KEY must be EXPECTED, not VALUE"
  void refuse(std::string_view expected) const;
  void error(std::string_view message) const { file_->diagnostics.error(where(), message); }

 private:
  const File* file_;
  std::string_view key_;
  YamlDocument::Node node_;
  std::uint32_t line_;
};

}  // namespace eligo::host
