#include "framework_stub/base/location.hpp"

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {

std::string to_string(const Location& where) {
  std::string text = printable(where.file);
  if (!where.sheet.empty())
    text += where.in_memory() ? where.sheet : ", sheet " + quote(where.sheet);
  if (where.line > 0) text += (where.sheet.empty() ? ":" : ", row ") + std::to_string(where.line);
  if (!where.column.empty()) text += ", column " + quote(where.column);
  return text;
}

std::string located(const Location& where, std::string_view message) {
  const std::string place = to_string(where);
  return (place.empty() ? place : place + ": ") + std::string(message);
}

}  // namespace eligo::host
