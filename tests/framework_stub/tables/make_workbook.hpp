#pragma once

#include <map>
#include <string>

namespace eligo::testing {

/// The XML inside the root element of each part.
struct WorkbookParts {
  std::string sheet{};
  std::string shared_strings{};
  std::string styles{};
  std::string properties{};  ///< The attributes of workbookPr.
};

using ZippedFiles = std::map<std::string, std::string>;

ZippedFiles workbook_files(const WorkbookParts& parts);
std::string pack(const ZippedFiles& files);

/// The bytes of an .xlsx file with one sheet, for what LibreOffice cannot be made to write.
inline std::string make_workbook(const WorkbookParts& parts) { return pack(workbook_files(parts)); }

}  // namespace eligo::testing
