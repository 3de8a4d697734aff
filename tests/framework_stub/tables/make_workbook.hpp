#pragma once

#include <string>

namespace eligo::testing {

/// The XML inside the root element of each part.
struct WorkbookParts {
  std::string sheet{};
  std::string shared_strings{};
  std::string styles{};
  std::string properties{};  ///< The attributes of workbookPr.
};

/// The bytes of an .xlsx file with one sheet, for what LibreOffice cannot be made to write.
std::string make_workbook(const WorkbookParts& parts);

}  // namespace eligo::testing
