#pragma once

#include <filesystem>

namespace eligo::host {

/// Whether every part of the workbook is well-formed XML. libxlsxwriter builds the parts in
/// temporary files without checking its writes, so on a full disk it packs them cut short.
bool is_whole_workbook(const std::filesystem::path& file);

}  // namespace eligo::host
