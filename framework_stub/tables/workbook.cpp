#include "framework_stub/tables/workbook.hpp"

#include <filesystem>
#include <map>

#include "framework_stub/base/limits.hpp"
#include "framework_stub/tables/rich_text.hpp"
#include "framework_stub/values/number.hpp"

namespace eligo::host {
namespace {

struct Relationship {
  std::string kind;  ///< Such as "worksheet".
  std::string part;
};

using Relationships = std::map<std::string, Relationship, std::less<>>;

/// The parts that `owner` points to, by their ids.
Relationships relationships_of(const XmlArchive& archive, const std::filesystem::path& owner) {
  const std::filesystem::path folder = owner.parent_path();
  const std::string part = folder / "_rels" / (owner.filename().string() + ".rels");
  if (!archive.has(part)) archive.refuse_damaged("it has no list of its parts");
  Relationships found;
  archive.parse(part, {.open = [&](const XmlTag& tag) {
                  if (tag.name != "Relationship") return;
                  if (found.size() > limits::columns)
                    archive.refuse_damaged("it has too many parts");
                  const std::string_view type = tag["Type"];
                  std::string target(tag["Target"]);
                  std::ranges::replace(target, '\\', '/');
                  found[std::string(tag["Id"])] = {
                      std::string(type.substr(type.rfind('/') + 1)),
                      (folder / target).lexically_normal().relative_path()};
                }});
  return found;
}

std::string part_of_kind(const Relationships& relationships, std::string_view kind) {
  for (const auto& [id, relationship] : relationships) {
    if (relationship.kind == kind) return relationship.part;
  }
  return "";
}

}  // namespace

Workbook::Workbook(std::string_view bytes, const Location& file)
    : file_(file), archive_(bytes, file) {
  if (archive_.has("content.xml")) archive_.refuse_damaged("it is an OpenDocument file (.ods)");
  if (archive_.has("xl/workbook.bin")) archive_.refuse_damaged("it is a binary workbook (.xlsb)");
  const std::string main_part = part_of_kind(relationships_of(archive_, ""), "officeDocument");
  Relationships parts = relationships_of(archive_, main_part);
  archive_.parse(main_part, {.open = [&](const XmlTag& tag) {
                   if (tag.name == "workbookPr") {
                     dates_from_1904_ |= is_one_of(tag["date1904"], {"1", "true"});
                   }
                   if (tag.name == "calcPr")
                     never_computed_ = is_one_of(tag["fullCalcOnLoad"], {"1", "true"});
                   const auto part = tag.name == "sheet" ? parts.find(tag["id"]) : parts.end();
                   if (part == parts.end() || part->second.kind != "worksheet") return;
                   sheets_.push_back({std::string(tag["name"]), part->second.part,
                                      is_one_of(tag["state"], {"hidden", "veryHidden"})});
                   parts.erase(part);
                 }});
  if (sheets_.empty()) archive_.refuse_damaged("it has no worksheet");
  if (const auto part = part_of_kind(parts, "sharedStrings"); archive_.has(part)) {
    read_shared_strings(part);
  }
  if (const auto part = part_of_kind(parts, "styles"); !part.empty()) read_styles(part);
}

void Workbook::read_shared_strings(const std::string& part) {
  RichText item;
  archive_.parse(part, {.open = [&](const XmlTag& tag) { item.open(tag.name); },
                        .close =
                            [&](std::string_view name, std::string_view text) {
                              item.close(name, text);
                              if (name != "si") return;
                              shared_strings_.push_back(item.text);
                              item.text.clear();
                            }});
}

void Workbook::read_styles(const std::string& part) {
  constexpr std::size_t longest_code = 1024;  // Four times what a spreadsheet takes.
  std::string list;                           // Other lists have elements of the same names.
  const auto open = [&](const XmlTag& tag) {
    if (is_one_of(tag.name, {"numFmts", "cellXfs", "cellStyleXfs", "dxfs"})) list = tag.name;
    const auto id = parse_plain<std::uint32_t>(tag["numFmtId"]).value_or(0);
    if (list == "numFmts" && tag.name == "numFmt") {
      if (tag["formatCode"].size() > longest_code) archive_.refuse_damaged("a format is too long");
      formats_.insert_or_assign(id, NumberFormat(tag["formatCode"]));
    } else if (list == "cellXfs" && tag.name == "xf") {
      styles_.push_back(&formats_.try_emplace(id, built_in_format(id)).first->second);
    }
    if (formats_.size() + styles_.size() > limits::columns) {
      archive_.refuse_damaged("it has too many styles");
    }
  };
  archive_.parse(part, {.open = open});
}

}  // namespace eligo::host
