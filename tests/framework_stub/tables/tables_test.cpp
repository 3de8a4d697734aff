#include "framework_stub/base/limits.hpp"
#include "framework_stub/tables/encoding.hpp"
#include "framework_stub/tables/file_bytes.hpp"
#include "framework_stub/tables/formula_guard.hpp"
#include "framework_stub/tables/table.hpp"
#include "tests/framework_stub/base/refusal.hpp"
#include "tests/framework_stub/tables/make_workbook.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::host {
namespace {

using namespace std::string_literals;
using testing::make_workbook;
using testing::mentions;
using testing::refusal;

/// "id=value " for each row.
std::string pairs(const std::string& bytes, std::size_t most_rows = 100) {
  const TableKind kind{"jobs", {}, {{"id", true}, {"value", true}}, most_rows};
  const TableSource source{"t"};
  Diagnostics diagnostics;
  const Table table(locate_table(bytes, source, kind, diagnostics), source, kind, diagnostics);
  std::string text;
  table.for_each_row([&](const Row& row) {
    text.append(table.text(row, table.column("id"))).append("=");
    text.append(table.text(row, table.column("value"))).append(" ");
  });
  diagnostics.throw_if_errors();
  return text;
}

std::string table_errors(const std::string& bytes) {
  return refusal([&] { pairs(bytes); });
}

std::string decoded(const std::string& bytes, const std::string& encoding = "") {
  Diagnostics diagnostics;
  const std::string text = decode_text(bytes, encoding, {"t"}, diagnostics);
  return diagnostics.warnings().empty() ? text : text + " (warned)";
}

/// A workbook whose rows below the header are `rows`. Style 1 has the number format `code`.
std::string book(const std::string& rows, const std::string& code = "",
                 const std::string& properties = "") {
  return make_workbook(
      {"<row><c t='s'><v>0</v></c><c t='inlineStr'><is><t>value</t></is></c></row>" + rows,
       "<si><r><t>i</t></r><r><t>_x0064_</t></r><rPh><t>reading</t></rPh></si>",
       "<numFmts><numFmt numFmtId='164' formatCode='" + code +
           "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs>",
       properties});
}

std::string shown(const std::string& value, const std::string& code,
                  const std::string& properties = "") {
  return pairs(book("<row><c r='B2' s='1'><v>" + value + "</v></c></row>", code, properties));
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_table_saved_another_way_reads_the_same) {
  for (const char* bytes :
       {"id,value\nA,1\nB,2", "id;value\r\nA;1\r\nB;2\r\n", "id\tvalue\rA\t1\rB\t2\r",
        "id|value\nA|1\nB|2\n", "\xEF\xBB\xBFsep=;\nid;value\nA;1\nB;2\n\x1A",
        "Lots, by id\n\n,,\n, VALUE ,Id\n,1, A\n,,\n,2,B \n",
        "\"id\", \"value\"\n=\"A\",\"1\" \nid,value\nB,2,\n", "id,value,,\nA,1\nB,2,,\n"}) {
    BOOST_TEST(pairs(bytes) == "A=1 B=2 ", bytes);
  }
}

BOOST_AUTO_TEST_CASE(quotes_keep_separators_and_line_breaks) {
  BOOST_TEST(pairs("id,value\n\"a,\"\"b\"\"\",\"1\n2\"\n5\" disc,x;y;z\n") ==
             "a,\"b\"=1\n2 5\" disc=x;y;z ");
}

BOOST_AUTO_TEST_CASE(malformed_rows_are_all_reported_with_their_lines) {
  const std::string errors =
      table_errors("id,value\nA,\"1\n1\"\nB,1,5\nC\nD,\"open\nE,\"2\"\nF,\"open\n");
  BOOST_TEST(mentions(errors, "t:4: the row that begins 'B' has 3 cells"));
  BOOST_TEST(mentions(errors, "t:5: the row that begins 'C' has 1 cell,"));
  BOOST_TEST(mentions(errors, "t:6, column 'value': the quote that opens"));
  BOOST_TEST(mentions(errors, "t:8, column 'value': the quote that opens"));
}

BOOST_AUTO_TEST_CASE(a_decimal_comma_without_quotes_does_not_slip_into_an_empty_cell) {
  BOOST_TEST(mentions(table_errors("id,value,note\nA,1,5,\nB,2,\n"),
                      "t:2: the row that begins 'A' has more cells"));
  BOOST_TEST(pairs("id,value,note\nA,1,5,\nB,2,,\n") == "A=1 B=2 ");
}

BOOST_AUTO_TEST_CASE(a_header_that_does_not_fit_is_explained) {
  BOOST_TEST(mentions(table_errors("id;vaule\nA;1\n"), "did you mean 'vaule'?"));
  BOOST_TEST(mentions(table_errors("id,value,Value\n"), "both 'value' and 'Value'"));
  BOOST_TEST(mentions(table_errors("\n"), "empty"));
  BOOST_TEST(mentions(table_errors("\xD0\xCF\x11\xE0"), ".xls"));
}

BOOST_AUTO_TEST_CASE(limits_are_kept) {
  BOOST_TEST(pairs("id,value\nA,1\n\n\nB,2\n", 2) == "A=1 B=2 ");
  BOOST_TEST(mentions(refusal([] { pairs("id,value\rA,1\rB,2\rC,3", 2); }),
                      "t:4: past the limit of 2 jobs"));
  BOOST_TEST(mentions(table_errors("id,value\nA," + std::string(limits::cell_bytes + 1, 'x')),
                      "bytes in a cell"));
  BOOST_TEST(
      mentions(table_errors("id,value" + std::string(limits::columns, ',')), "250,000 columns"));
  BOOST_TEST(mentions(table_errors("id,value\n" + std::string(limits::columns + 1, ',') + "A"),
                      "250,000 columns"));
  const testing::Scratch scratch;
  const auto file = scratch.write("large", "");
  std::filesystem::resize_file(file, limits::table_bytes + 1);
  BOOST_TEST(mentions(refusal([&] { read_file(file, limits::table_bytes); }), "limit of 1024 MiB"));
}

BOOST_AUTO_TEST_CASE(marked_encodings_are_read_and_guessed_ones_are_named) {
  BOOST_TEST(decoded("\xFF\xFEi\0\xFC\0"s) == "iü");
  BOOST_TEST(decoded("\0i\0d\0\xFC"s) == "idü");
  BOOST_TEST(decoded("Gr\xF6\xDF"
                     "e, \xC4tzen, 25 \xB0"
                     "C") == "Größe, Ätzen, 25 °C (warned)");
  BOOST_TEST(decoded("PRODU\xC7\xC3O") == "PRODUÇÃO (warned)");
  BOOST_TEST(decoded("\xC0\xDA\xBE\xF7-1") == "자업-1 (warned)");
  BOOST_TEST(decoded("\xB0\xA1", "cp949") == "가");
  BOOST_TEST(decoded("\xB0\xA1", "windows-1252") == "°¡");
  BOOST_TEST(decoded("\xEF\xBB\xBFü", "windows-1252") == "ü");
}

BOOST_AUTO_TEST_CASE(a_letter_that_waits_for_an_accent_is_not_lost) {
  BOOST_TEST(decoded("\xD0i xa", "cp1258") == "Đi xa");
  BOOST_TEST(decoded("\xE0\xE1", "cp1255") == "\u05D0\u05D1");
}

BOOST_AUTO_TEST_CASE(an_encoding_that_cannot_be_told_is_refused) {
  // One Korean syllable, Russian in Windows-1251, and UTF-8 with a stray byte.
  for (const char* bytes : {"a\n\xB0\xA1", "a\n\xF1\xF2\xE0\xED\xEE\xEA", "Müller\nM\xFCller"}) {
    BOOST_TEST(mentions(refusal([&] { decoded(bytes); }), "t:2: "));
    BOOST_TEST(mentions(refusal([&] { decoded(bytes); }), "`encoding:`"));
  }
}

BOOST_AUTO_TEST_CASE(the_formula_guard_can_be_undone) {
  for (const std::string cell :
       {"=1", "+1", "-1", "@a", "\tx", "'=1", "''-", "'a", "'", "", "a=1"}) {
    const std::string written = needs_formula_guard(cell) ? formula_guard + cell : cell;
    BOOST_TEST(written.find_first_of("=+-@\t") != 0U);
    BOOST_TEST(without_formula_guard(written) == cell);
  }
}

BOOST_AUTO_TEST_CASE(a_number_format_tells_what_a_number_is) {
  BOOST_TEST(shown("0.30000000000000004", "General") == "=0.3 ");
  BOOST_TEST(shown("7", "000") == "=007 ");
  BOOST_TEST(shown("1.5", "[Red]0.0 \"hour\"\\s") == "=1.5 hours ");
  BOOST_TEST(shown("6.25E-2", "h:mm AM/PM") == "=01:30 ");
  BOOST_TEST(shown("1.0625", "[h]:mm") == "=25:30 ");
  BOOST_TEST(shown("46083.25", "dd/mm/yyyy") == "=2026-03-02 06:00 ");
  BOOST_TEST(shown("44621", "d-mmm", "date1904='1'") == "=2026-03-02 ");
}

BOOST_AUTO_TEST_CASE(a_merged_cell_holds_for_all_its_rows) {
  BOOST_TEST(pairs(book("<row><c><v>1</v></c><c><v>9</v></c></row><row><c><v>2</v></c></row>"
                        "<row><c><v>3</v></c></row><mergeCell ref='B2:B3'/>")) == "1=9 2=9 3= ");
}

BOOST_AUTO_TEST_CASE(a_cell_without_a_value_is_not_taken_as_empty) {
  const std::string errors =
      table_errors(book("<row><c t='e'><v>#N/A</v></c><c><f>A1*2</f><v/></c></row>"));
  BOOST_TEST(
      mentions(errors, "t, sheet 'Sheet1', row 2, column 'id': the cell holds an error, '#N/A'"));
  BOOST_TEST(mentions(errors, "the formula '=A1*2' has no stored result"));
  const std::string zero = "<row><c><v>1</v></c><c><f>A1*2</f><v>0</v></c></row>";
  BOOST_TEST(pairs(book(zero)) == "1=0 ");
  BOOST_TEST(
      mentions(table_errors(book(zero, "", "/><calcPr fullCalcOnLoad='1'")), "no stored result"));
}

BOOST_AUTO_TEST_CASE(a_damaged_workbook_is_refused) {
  BOOST_TEST(mentions(table_errors(book("").substr(0, 300)), "damaged"));
  BOOST_TEST(mentions(table_errors(book("<row>")), "damaged"));
  BOOST_TEST(mentions(table_errors(book("<row><c t='s'><v>9</v></c></row>")), "damaged"));
  std::string deep;
  for (int i = 0; i < 100; ++i) deep += "<a>";
  BOOST_TEST(mentions(table_errors(book(deep)), "levels of nesting"));
}

}  // namespace eligo::host
