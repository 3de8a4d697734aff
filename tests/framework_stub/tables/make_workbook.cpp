#include "tests/framework_stub/tables/make_workbook.hpp"

#include <memory>
#include <stdexcept>

#include <zip.h>

namespace eligo::testing {
namespace {

std::string relationship(const std::string& kind, const std::string& target) {
  return "<Relationship Id='" + kind + "' Type='relationships/" + kind + "' Target='" + target +
         "'/>";
}

}  // namespace

std::string pack(const ZippedFiles& files) {
  const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> memory(
      zip_source_buffer_create(nullptr, 0, 0, nullptr), &zip_source_free);
  zip_source_keep(memory.get());
  zip_t* archive = zip_open_from_source(memory.get(), ZIP_TRUNCATE, nullptr);
  for (const auto& [name, bytes] : files) {
    const auto index = zip_file_add(archive, name.c_str(),
                                    zip_source_buffer(archive, bytes.data(), bytes.size(), 0), 0);
    zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
  }
  zip_stat_t packed;
  if (zip_close(archive) != 0 || zip_source_stat(memory.get(), &packed) != 0) {
    throw std::runtime_error("cannot pack a workbook");
  }
  std::string bytes(packed.size, '\0');
  zip_source_open(memory.get());
  zip_source_read(memory.get(), bytes.data(), bytes.size());
  zip_source_close(memory.get());
  return bytes;
}

ZippedFiles workbook_files(const WorkbookParts& parts) {
  return {
      {"_rels/.rels",
       "<Relationships>" + relationship("officeDocument", "xl/workbook.xml") + "</Relationships>"},
      {"xl/_rels/workbook.xml.rels", "<Relationships>" +
                                         relationship("worksheet", "/xl/sheet.xml") +
                                         relationship("sharedStrings", "strings.xml") +
                                         relationship("styles", "styles.xml") + "</Relationships>"},
      {"xl/workbook.xml",
       "<workbook><workbookPr " + parts.properties +
           "/><sheets><sheet name='Sheet1' r:id='worksheet'/></sheets></workbook>"},
      {"xl/sheet.xml", "<worksheet>" + parts.sheet + "</worksheet>"},
      {"xl/strings.xml", "<sst>" + parts.shared_strings + "</sst>"},
      {"xl/styles.xml", "<styleSheet>" + parts.styles + "</styleSheet>"},
  };
}

}  // namespace eligo::testing
