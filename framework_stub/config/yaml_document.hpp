#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/base/diagnostics.hpp"
#include "framework_stub/base/string_column.hpp"

namespace eligo::host {

/// One YAML document, read strictly. Every scalar stays text, so `no` and `010` are what they look
/// like. Aliases and merge keys are resolved; a map's keys are scalars and do not repeat.
class YamlDocument {
 public:
  using Node = std::uint32_t;
  enum class Kind : std::uint8_t { null, scalar, list, map };

  struct Entry {
    Node key;
    Node value;
  };

  /// `text` is UTF-8. Reports repeated keys; throws BadInput for anything worse.
  YamlDocument(std::string text, const Location& file, Diagnostics& diagnostics);

  /// For a document that a program puts together: add the leaves first, and the root last.
  YamlDocument() = default;
  Node add(Kind kind, std::string_view text = {}, std::span<const Entry> entries = {});

  [[nodiscard]] Node root() const { return root_; }
  [[nodiscard]] Kind kind(Node node) const { return nodes_[node].kind; }
  [[nodiscard]] std::uint32_t line(Node node) const { return nodes_[node].line; }
  [[nodiscard]] std::string_view text(Node node) const { return texts_[node]; }
  [[nodiscard]] bool is_quoted(Node node) const { return nodes_[node].quoted; }

  /// Of a map. The items of a list are values, and their own keys.
  [[nodiscard]] std::span<const Entry> entries(Node node) const {
    return std::span(entries_).subspan(nodes_[node].first_entry, nodes_[node].entry_count);
  }

 private:
  class Builder;

  struct NodeData {
    Kind kind;
    bool quoted;
    std::uint32_t line;
    std::uint32_t first_entry;
    std::uint32_t entry_count;
  };

  std::deque<NodeData> nodes_;
  StringColumn texts_;
  std::vector<Entry> entries_;
  Node root_ = 0;
};

}  // namespace eligo::host
