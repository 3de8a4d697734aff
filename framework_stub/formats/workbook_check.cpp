#include "framework_stub/formats/workbook_check.hpp"

#include <array>
#include <memory>

#include <expat.h>
#include <zip.h>

namespace eligo::host {

namespace {

bool is_well_formed(zip_t* archive, zip_int64_t index) {
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> part(zip_fopen_index(archive, index, 0),
                                                                zip_fclose);
  const std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser(
      XML_ParserCreate(nullptr), XML_ParserFree);
  if (!part || !parser) return false;
  std::array<char, 1 << 16> chunk{};
  for (int size = 1; size > 0;) {
    size = static_cast<int>(zip_fread(part.get(), chunk.data(), chunk.size()));
    if (size < 0 || XML_Parse(parser.get(), chunk.data(), size, int{size == 0}) != XML_STATUS_OK) {
      return false;
    }
  }
  return true;
}

}  // namespace

bool is_whole_workbook(const std::filesystem::path& file) {
  const std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
      zip_open(file.c_str(), ZIP_RDONLY, nullptr), zip_discard);
  if (!archive) return false;
  for (zip_int64_t index = 0; index < zip_get_num_entries(archive.get(), 0); ++index) {
    if (!is_well_formed(archive.get(), index)) return false;
  }
  return true;
}

}  // namespace eligo::host
