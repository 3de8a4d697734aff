#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "framework_stub/base/location.hpp"

struct zip;

namespace eligo::host {

/// An opening tag. Names come without their namespace prefix.
struct XmlTag {
  std::string_view name;
  const char** attributes;

  /// Empty if there is no such attribute.
  std::string_view operator[](std::string_view attribute) const;
};

struct XmlHandlers {
  std::function<void(const XmlTag&)> open = [](const XmlTag&) {};
  /// With the text since the last tag.
  std::function<void(std::string_view name, std::string_view text)> close = [](auto, auto) {};
};

/// A zip file of XML parts, which are unpacked and parsed as streams. Extensions are left out
/// as ECMA-376 part 3 tells a reader that knows none. Throws BadInput.
class XmlArchive {
 public:
  /// `bytes` must outlive the archive.
  XmlArchive(std::string_view bytes, Location file);

  [[nodiscard]] bool has(const std::string& part) const;
  void parse(const std::string& part, const XmlHandlers& handlers) const;

  [[noreturn]] void refuse_damaged(std::string_view fault) const;

 private:
  Location file_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
  std::map<std::string, std::uint64_t> parts_;  ///< Their places in the zip file.
};

}  // namespace eligo::host
