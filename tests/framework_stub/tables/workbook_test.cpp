#include "framework_stub/tables/number_format.hpp"
#include "framework_stub/tables/time_column.hpp"
#include "tests/framework_stub/tables/make_workbook.hpp"
#include "tests/framework_stub/tables/table_text.hpp"

namespace eligo::testing {
namespace {

using namespace host;
using Cells = std::vector<std::string>;

/// A cell is its text, or its XML.
std::string sheet_of(const std::vector<Cells>& rows) {
  std::string xml;
  for (const Cells& row : rows) {
    xml += "<row>";
    for (const std::string& cell : row)
      xml += cell.starts_with('<') ? cell : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
    xml += "</row>";
  }
  return xml;
}

std::string style_of(const std::string& code) {
  return "<numFmts><numFmt numFmtId='164' formatCode='" + code +
         "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs>";
}

std::string merged(const std::vector<Cells>& rows, const Cells& ranges) {
  std::string xml = sheet_of(rows);
  for (const std::string& range : ranges) xml += "<mergeCell ref='" + range + "'/>";
  return table_text(make_workbook({xml}));
}

std::string one_cell(const std::string& cell, const std::string& styles = "") {
  const std::string text =
      table_text(make_workbook({sheet_of({{"id", "x"}, {"A", cell}}), "", styles}));
  return text.starts_with("id,x; A,") ? text.substr(8) : text;
}

std::string as_shown(double value, std::string_view code) {
  std::string buffer;
  return std::string(NumberFormat(code).show(value, false, buffer).text);
}

/// The duration in whole seconds, then any message.
std::string seconds_of(const std::string& value, const std::string& code,
                       const std::string& header = "duration") {
  const TableKind kind{"jobs", {}, {{"duration", true}}, 10};
  const std::string bytes = make_workbook(
      {sheet_of({{header}, {"<c s='1'><v>" + value + "</v></c>"}}), "", style_of(code)});
  Diagnostics diagnostics;
  const Table table(locate_table(bytes, {"t"}, kind, diagnostics), {"t"}, kind, diagnostics);
  CellValues values(table);
  TimeColumn times(table, values, 0, TimeUnit::minutes);
  std::string text;
  table.for_each_row([&](const Row& row) {
    const auto minutes = times.duration(row);
    text = minutes ? std::to_string(minutes->numerator * 60 / minutes->denominator)
                   : refusal([&] { diagnostics.throw_if_errors(); });
  });
  for (const std::string& warning : diagnostics.warnings()) text += " " + warning;
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(workbooks)

BOOST_AUTO_TEST_CASE(a_number_has_the_text_that_its_format_adds) {
  for (const auto& [value, code, text] : std::vector<std::tuple<double, const char*, const char*>>{
           {42, R"("WO-"00000)", "WO-00042"},
           {42, R"(\W\O000)", "WO042"},
           {42, R"("P2-"General)", "P2-42"},
           {1204, "000-00", "012-04"},
           {130, R"(00\:00)", "01:30"},
           {1.1, "0.00", "1.10"},
           {1.256, "0.0", "1.256"},
           {-2, R"(0" h";[Red]\(0\))", "-2 h"},
           {1234.5, R"(#\ ##0.0\ "t")", "1234.5 t"},
           {0, R"(_(* #,##0_);_(* \(#,##0\);_(* "-"??_);_(@_))", "0"},
           {5, "[$€-407]0", "5"},
           {2.5, R"(# ?/4" h")", "2.5 h"},
           {1500, "0.0E+00", "1500"},
           {0.85, "0%", "0.85"},
           {1500, R"(0.0,"k")", "1500"},
           {1500, R"(0.0," s")", "1.5 s"},
           {0, R"("up";;"down")", "down"},
           {30, R"([>=24]0" min";0" h")", "30 min"},
           {3, R"([>=24]0" min";0" h")", "3 h"},
           {3, ";;;", "3"}}) {
    BOOST_TEST(as_shown(value, code) == text, code << " gives " << as_shown(value, code));
  }
  BOOST_TEST(one_cell("<c s='1' t='str'><v>7a</v></c>", style_of("\"LOT-\"@")) == "LOT-7a");
}

BOOST_AUTO_TEST_CASE(a_unit_in_the_format_holds_for_a_duration) {
  BOOST_TEST(seconds_of("2.25", R"(0.00" hrs")") == "8100");
  BOOST_TEST(seconds_of("1.250", R"("ca. "0.000\ \h)", "duration (min)") == "4500");
  BOOST_TEST(seconds_of("2", "0 h") == "7200");
  BOOST_TEST(seconds_of("2", R"(0" s/pc")") == "2");
  BOOST_TEST(seconds_of("2", R"(\~0)") == "120");
  BOOST_TEST(mentions(seconds_of("2", R"(0" turns")"), "format shows it as '2 turns'"));
  BOOST_TEST(mentions(seconds_of("2", R"(0" shifts of a day")"), "format shows it"));
}

BOOST_AUTO_TEST_CASE(a_labelled_number_is_still_a_number) {
  const LabelledNumber parts("-No. 1.5e-07 m2");
  BOOST_TEST(parts.number == "-1.5e-07");
  BOOST_TEST(parts.label == "No.   m2");
}

BOOST_AUTO_TEST_CASE(a_time_means_what_its_text_would) {
  BOOST_TEST(seconds_of("0.09375", "h:mm") == "8100");
  BOOST_TEST(seconds_of("0.09375", "h:mm", "duration (mm:ss)") == "135");
  BOOST_TEST(seconds_of("1.09375", R"([HH]\:MM)", "duration (mm:ss)") == "1575");
  BOOST_TEST(seconds_of("0.0015625", "mm:ss", "duration (mm:ss)") == "135");
  BOOST_TEST(seconds_of("0.0015625", "h:mm", "duration (mm:ss)") == "135");
  BOOST_TEST(seconds_of("2", R"(d" days")") == "172800");
  BOOST_TEST(mentions(seconds_of("-0.75", "h:mm"), "a negative time, '-18:00'"));
  BOOST_TEST(mentions(seconds_of("45", "dd/mm/yyyy"), "holds '45', but its format"));
}

BOOST_AUTO_TEST_CASE(a_fraction_that_is_shown_whole_may_be_days) {
  BOOST_TEST(mentions(seconds_of("1.25", "0"), "75 t, sheet 'Sheet1', row 1"));
  BOOST_TEST(mentions(seconds_of("1.25", "0"), "if it is days"));
  BOOST_TEST(seconds_of("1.25", "0", "duration (days)") == "108000");
  BOOST_TEST(seconds_of("3", "0") == "180");
}

BOOST_AUTO_TEST_CASE(a_midnight_is_kept_where_it_is_shown) {
  BOOST_TEST(as_shown(46083, "yyyy-mm-dd hh:mm") == "2026-03-02 00:00");
  BOOST_TEST(as_shown(46083, "mmmm") == "2026-03-02");
}

BOOST_AUTO_TEST_CASE(the_built_in_dates_and_times_of_every_locale_are_known) {
  for (const std::uint32_t id : {14, 17, 27, 31, 34, 36, 50, 55, 58, 71, 74, 81})
    BOOST_TEST(as_shown(46083, built_in_format(id)) == "2026-03-02");
  for (const std::uint32_t id : {18, 21, 22, 32, 35, 45, 47, 56, 75, 76, 77, 78, 79, 80})
    BOOST_TEST(as_shown(0.4375, built_in_format(id)).starts_with("10:30"), id);
  for (const std::uint32_t id : {0, 4, 9, 12, 37, 44, 48, 49, 61, 70})
    BOOST_TEST(as_shown(0.4375, built_in_format(id)) == "0.4375");
}

BOOST_AUTO_TEST_CASE(a_cell_in_iso_8601_is_shown_by_its_format) {
  for (const auto& [value, code, text] : std::vector<std::array<std::string, 3>>{
           {"1899-12-30T07:15:00", "h:mm", "07:15"},
           {"1899-12-31T07:15:00.500Z", "h:mm:ss", "07:15:00.500"},
           {"07:15:00", "h:mm", "07:15"},
           {"1900-01-01T02:00:00", "[h]:mm", "26:00"},
           {"PT26H", "[h]:mm", "26:00"},
           {"2026-03-02T00:00:00", "yyyy-mm-dd", "2026-03-02"},
           {"2026-03-02T06:00:00", "General", "2026-03-02T06:00:00"}}) {
    BOOST_TEST(one_cell("<c s='1' t='d'><v>" + value + "</v></c>", style_of(code)) == text);
  }
}

BOOST_AUTO_TEST_CASE(a_cell_is_read_once_and_a_formula_needs_its_result) {
  BOOST_TEST(one_cell("<c t='inlineStr'><is><t>a</t></is><v>b</v></c>") == "a");
  BOOST_TEST(one_cell("<c><is><t>1</t></is><v> 2 </v></c>") == "2");
  BOOST_TEST(one_cell("<c r='$b$2'><v>3</v></c>") == "3");
  BOOST_TEST(one_cell("<c t='str'><f>T(1)</f><v></v></c>") == "");
  for (const std::string type : {"str", "s", "b", "inlineStr"})
    BOOST_TEST(mentions(one_cell("<c t='" + type + "'><f>Z9</f></c>"), "'=Z9' has no stored"));
}

BOOST_AUTO_TEST_CASE(extensions_are_left_out) {
  const auto either = [](const std::string& chosen, const std::string& fallback) {
    return "<mc:AlternateContent><mc:Choice Requires='z'>" + chosen + "</mc:Choice><mc:Fallback>" +
           fallback + "</mc:Fallback></mc:AlternateContent>";
  };
  BOOST_TEST(one_cell("<c s='1'><v>0.5</v></c>", "<cellXfs>" + either("<xf/><xf/>", "<xf/>") +
                                                     "<xf numFmtId='20'/></cellXfs>") == "12:00");
  BOOST_TEST(one_cell("<c t='inlineStr'><is>" + either("<t>a</t>", "<t>b</t>") + "</is></c>") ==
             "b");
  BOOST_TEST(one_cell("<c><v>1</v><extLst><ext><z:v>2</z:v></ext></extLst></c>") == "1");

  auto parts = workbook_files({});
  parts["xl/sheet.xml"] = "<worksheet mc:Ignorable='y z'>" +
                          sheet_of({{"id"}, {"<c><v>1</v><z:v>2</z:v></c>"}}) + "</worksheet>";
  BOOST_TEST(table_text(pack(parts)) == "id; 1");
}

BOOST_AUTO_TEST_CASE(a_parts_name_may_be_spelled_in_several_ways) {
  for (const char* name : {"xl\\sheet.xml", "/XL/Sheet.xml", "xl/%73heet.xml"}) {
    auto parts = workbook_files({sheet_of({{"id"}, {"A"}})});
    parts[name] = parts.extract("xl/sheet.xml").mapped();
    BOOST_TEST(table_text(pack(parts)) == "id; A");
  }
}

BOOST_AUTO_TEST_CASE(a_cell_merged_across_holds_for_columns_of_its_sort) {
  BOOST_TEST(
      merged({{"Title"}, {"id", "a", "b", "c"}, {"A", "x"}, {"B", "", "stale", "y"}, {"Heading"}},
             {"A1:D1", "B3:C4", "A5:D5"}) == "id,a,b,c; A,x,x,; B,x,x,y; Heading,,,");
  BOOST_TEST(mentions(merged({{"id", "duration", "machines"}, {"A", "5"}}, {"B2:C2"}),
                      "column 'machines': '5' is merged into this column"));
  BOOST_TEST(merged({{"id", "duration", "note"}, {"A", "5"}}, {"B2:C2"}) ==
             "id,duration,note; A,5,");
}

BOOST_AUTO_TEST_CASE(the_rows_beside_a_merged_header_are_one_header) {
  BOOST_TEST(merged({{"id", "duration", "Size"}, {"", "(h)", "min", "max"}, {"A", "1", "2", "3"}},
                    {"A1:A2", "C1:D1"}) == "id,duration (h),min,max; A,1,2,3");
  BOOST_TEST(merged({{"id", "note"}, {"A"}, {"B"}}, {"B1:B3"}) == "id,note; A,note; B,note");
}

BOOST_AUTO_TEST_CASE(what_is_hidden_is_read_with_a_warning) {
  const std::string rows = sheet_of({{"id", "x"}, {"A", "1"}});
  const auto hiding = [&](const std::string& columns) {
    return table_text(make_workbook({"<col hidden='1' " + columns + "/>" + rows}));
  };
  BOOST_TEST(mentions(hiding("min='2' max='2'"), "hidden columns are read"));
  BOOST_TEST(hiding("min='3' max='16384'") == "id,x; A,1");
  auto parts = workbook_files({rows});
  parts["xl/workbook.xml"] =
      "<workbook><sheet name='Old' state='veryHidden' r:id='worksheet'/></workbook>";
  BOOST_TEST(mentions(table_text(pack(parts)), "A,1 warning: t, sheet 'Old': this hidden sheet"));
}

BOOST_AUTO_TEST_CASE(other_formats_are_refused_by_name) {
  BOOST_TEST(mentions(table_text("<?xml version='1.0'?>\n<ss:Workbook "
                                 "xmlns:ss='urn:schemas-microsoft-com:office:spreadsheet'/>"),
                      "XML Spreadsheet 2003"));
  BOOST_TEST(mentions(table_text("\n<TABLE><tr><td>id</td></tr></TABLE>"), "HTML"));
  BOOST_TEST(mentions(table_text(pack({{"content.xml", ""}})), ".ods"));
  BOOST_TEST(mentions(table_text(pack({{"xl/workbook.bin", ""}})), ".xlsb"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace eligo::testing
