#include "framework_stub/tables/file_bytes.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <vector>

#include <fmt/core.h>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/limits.hpp"
#include "framework_stub/base/suggestion.hpp"

namespace eligo::host {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_unreadable(const fs::path& file, const Location& named_at) {
  const int cause = errno;
  std::vector<std::string> neighbours;
  std::error_code failed;
  if (cause == ENOENT) {
    for (fs::directory_iterator entry(file.has_parent_path() ? file.parent_path() : ".", failed);
         !failed && entry != fs::directory_iterator(); entry.increment(failed)) {
      neighbours.push_back(entry->path().filename());
    }
  }
  std::erase(neighbours, file.filename().string());  // A link that leads nowhere.
  throw BadInput(
      located(named_at,
              fmt::format("cannot read '{}': {}{}", printable(file.string()), std::strerror(cause),
                          did_you_mean(file.filename().string(), neighbours))));
}

}  // namespace

std::string read_file(const fs::path& file, std::size_t most_bytes, const Location& named_at) {
  const auto check_size = [&](std::uintmax_t size) {
    if (size <= most_bytes) return;
    throw BadInput(located({file}, fmt::format("the file is larger than the limit of {} MiB",
                                               most_bytes / limits::mebibyte)));
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> stream(std::fopen(file.c_str(), "rb"),
                                                               &std::fclose);
  if (!stream) refuse_unreadable(file, named_at);
  std::string bytes;
  std::error_code has_no_size;
  if (const std::uintmax_t size = fs::file_size(file, has_no_size); !has_no_size) {
    check_size(size);
    bytes.reserve(size);
  }
  std::array<char, 1 << 16> chunk;
  while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), stream.get())) {
    check_size(bytes.size() + count);
    bytes.append(chunk.data(), count);
  }
  if (std::ferror(stream.get()) != 0) refuse_unreadable(file, named_at);
  return bytes;
}

}  // namespace eligo::host
