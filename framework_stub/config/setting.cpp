#include "framework_stub/config/setting.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/suggestion.hpp"
#include "framework_stub/base/text.hpp"

namespace eligo::host {

std::optional<std::string> Setting::text(std::string_view expected) const {
  if (const std::string_view value = trim(raw_text()); !value.empty()) return std::string(value);
  refuse(expected);
  return std::nullopt;
}

std::optional<std::filesystem::path> Setting::path() const {
  const auto name = text("a file name");
  if (!name) return std::nullopt;
  return file_->path.parent_path() / *name;
}

std::shared_ptr<const StoredRows> Setting::rows() const {
  const auto found = file_->tables.find(node_);
  return found == file_->tables.end() ? nullptr : found->second;
}

std::vector<Setting> Setting::items() const {
  if (kind() == Kind::null) return {};
  if (kind() != Kind::list) return {*this};
  std::vector<Setting> items;
  items.reserve(file_->document.entries(node_).size());
  for (const auto& item : file_->document.entries(node_)) {
    items.emplace_back(*file_, key_, item.value, file_->document.line(item.value));
  }
  return items;
}

std::vector<Setting> Setting::entries() const {
  std::vector<Setting> entries;
  if (kind() == Kind::map) {
    const YamlDocument& document = file_->document;
    entries.reserve(document.entries(node_).size());
    for (const auto& [key, value] : document.entries(node_)) {
      entries.emplace_back(*file_, trim(document.text(key)), value, document.line(key));
    }
  } else if (kind() != Kind::null) {
    refuse("`key: value` pairs");
  }
  return entries;
}

void Setting::read_keys(std::span<const Key> keys) const {
  std::vector<std::string_view> names;
  for (const Key& known : keys) names.push_back(known.name);
  for (const Setting& entry : entries()) {
    if (const auto known = std::ranges::find(keys, entry.key(), &Key::name); known != keys.end()) {
      known->read(entry);
      continue;
    }
    const std::string suggestion = did_you_mean(entry.key(), names);
    entry.error(fmt::format(
        "unknown key {}{}{}", quote(entry.key()), key_.empty() ? "" : " under " + quote(key_),
        suggestion.empty() ? "; the keys are " + list_of(names, names.size()) : suggestion));
  }
}

void Setting::refuse(std::string_view expected) const {
  const std::string found = kind() == Kind::list       ? "a list"
                            : kind() == Kind::map      ? "a map"
                            : trim(raw_text()).empty() ? "empty"
                                                       : quote(raw_text());
  error(fmt::format("{} must be {}, not {}", key_.empty() ? "a config" : quote(key_), expected,
                    found));
}

}  // namespace eligo::host
