#pragma once

#include <cstddef>
#include <filesystem>
#include <string>

#include "framework_stub/base/location.hpp"

namespace eligo::host {

/// All of a file or pipe. Throws BadInput, which points to `named_at` if the file cannot be read.
std::string read_file(const std::filesystem::path& file, std::size_t most_bytes,
                      const Location& named_at = {});

}  // namespace eligo::host
