#include "framework_stub/init/vocabulary.hpp"

#include <algorithm>

#include "framework_stub/base/text.hpp"
#include "framework_stub/config/table_kinds.hpp"
#include "framework_stub/shop/list_items.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

Words words_in(std::string_view text) {
  Words words;
  for_each_part(
      text, [](std::string_view all, std::size_t i) { return all[i] == ' '; },
      [&](std::string_view word) { words.push_back(word); });
  return words;
}

struct Phrases {
  std::string_view field;
  Shape shape;
  std::string_view headers;  ///< With * in the place of the reader's own aliases.
  std::string_view cues;
};

Vocabulary vocabulary_of(const TableKind& kind, std::string_view sheet_cues,
                         std::initializer_list<Phrases> fields) {
  Vocabulary vocabulary{kind.name, words_in(sheet_cues), {}};
  for (const auto& [field, shape, headers, cues] : fields) {
    Term& term = vocabulary.terms.emplace_back(Term{field, shape, {}, words_in(cues)});
    for (const std::string_view header : words_in(headers)) {
      const Words some = header == "*"
                             ? std::ranges::find(kind.fields, field, &Field::name)->aliases
                             : Words{header};
      term.headers.insert(term.headers.end(), some.begin(), some.end());
    }
  }
  return vocabulary;
}

constexpr std::string_view machine_cues =
    "machine machines mach mc press presses tester testers line lines room rooms or ors theatre "
    "theatres "
    "theater theaters oven ovens printer printers resource resources equipment eqp asset assets "
    "workcenter workcenters workcentre workcentres wc center centers centre centres ctr station "
    "stations workstation workstations maschine maschinen arbeitsplatz máquina 설비";
constexpr std::string_view family_cues = "family product recipe program part item color colour";

Vocabulary job_vocabulary() {
  return vocabulary_of(
      job_table(2), "jobs job orders order workorders lots lot cases backlog wip aufträge",
      {{"id", Shape::id,
        "wo wo# wono workorderno productionorder prodorder * order# job# mo case caseid caseno "
        "task auftrag "
        "auftragsnr",
        "order ord job lot wo mo batch case task ticket auftrag auftragsnummer id no nr number"},
       {"duration", Shape::length,
        "* runtime run testtime processtime machinetime totaltime time hours minutes dauer "
        "laufzeit bearbeitungszeit",
        "duration dur processing process proc run test est estimated planned booked std standard"},
       {"quantity", Shape::amount,
        "remainingqty qtyremaining openqty qtyopen remainingquantity openquantity balanceqty * "
        "pcs units wafers lotsize batchsize menge stückzahl",
        "qty quantity pieces pcs wafers units menge auftragsmenge"},
       {"per_unit", Shape::length, "* cycle ct takttime zykluszeit taktzeit stückzeit",
        "cycle cyc takt"},
       {"setup", Shape::length, "* moldchange mouldchange turnover turnaround rüstzeit",
        "setup changeover change conversion turnover turnaround cleaning cleanup clean makeready"},
       {"release", Shape::moment, "* ready readydate availablefrom notbefore materialdate",
        "release released earliest arrival arrives arrived eta ready available avail frühester"},
       {"due", Shape::moment,
        "* promisedate promised deliverydate shipdate needdate requireddate liefertermin termin",
        "due promise promised commit delivery ship need needed required requested req target"},
       {"deadline", Shape::moment, "*", "deadline latest must"},
       {"fixed_start", Shape::moment, "", "fixed"},
       {"priority", Shape::whole, "prio pri priorität urgency", "priority prio"},
       {"weight", Shape::amount, "importance priorityweight", "penalty"},
       {"prefers", Shape::machines, "*", "preferred prefers pref usual"},
       {"machines", Shape::machines, "machine workcenter workcentre", machine_cues},
       {"requires", Shape::needs, "requirements needs", "requires required requirement"},
       {"tools", Shape::name, "mold mould die probecard * fixture surgeon loadboard",
        "mold mould molds moulds die werkzeug 금형 tool tools tooling card board fixture jig "
        "reticle surgeon consultant"},
       {"family", Shape::name, "* recipe partno partnumber part itemno item sku article artikel",
        "family product recipe device"}});
}

Vocabulary machine_vocabulary() {
  return vocabulary_of(
      machine_table(2), machine_cues,
      {{"id", Shape::id,
        "machine press tester room or theatre theater oven printer asset resource eqp workcenter "
        "workcentre equipment line name code",
        machine_cues},
       {"capabilities", Shape::name, "* skills qualifications", "capabilities capability skills"},
       {"available_from", Shape::moment, "available freefrom freeat busyuntil",
        "from free available ready"},
       {"available_until", Shape::moment, "*", "until"},
       {"status", Shape::status, "state zustand active enabled inservice", "status state"},
       {"speed", Shape::amount, "* oee performance leistungsgrad", "speed efficiency eff"},
       {"family", Shape::name, "*", "current mounted installed loaded last setup mold mould"},
       {"calendar", Shape::hours, "* hours workinghours schicht schichtmodell",
        "calendar shift shifts schedule"},
       {"breaks", Shape::name, "", ""}});
}

}  // namespace

const std::vector<Vocabulary>& vocabularies() {
  static const std::vector<Vocabulary> all{
      vocabulary_of(downtime_table(),
                    "downtime downtimes maintenance pm holidays shutdowns outages closures wartung",
                    {{"machine", Shape::machines, "*", machine_cues},
                     {"from", Shape::moment, "* von date", "from start begin"},
                     {"to", Shape::moment, "* bis", "to until end finish"}}),
      vocabulary_of(setup_table(), "setups setup changeovers changeover rüstzeiten rüstmatrix",
                    {{"from", Shape::name, "* von", "from previous"},
                     {"to", Shape::name, "* nach", "to next"},
                     {"duration", Shape::length, "* minutes hours", "setup changeover time"},
                     {"machine", Shape::machines, "*", machine_cues}}),
      vocabulary_of(time_table(), "times runtimes routing routings",
                    {{"job", Shape::name, "*", "order job lot"},
                     {"family", Shape::name, "*", family_cues},
                     {"machine", Shape::machines, "*", machine_cues},
                     {"duration", Shape::length, "* minutes hours", "cycle run test time"}}),
      vocabulary_of(tool_table(), "tools tooling molds moulds dies cards boards fixtures surgeons",
                    {{"id", Shape::id, "mold mould die probecard *", "tool mold mould die card id"},
                     {"count", Shape::whole, "* available number onhand sets anzahl",
                      "count copies qty quantity stock available"}}),
      vocabulary_of(qualification_table(), "qualifications qualification qual quals skills matrix",
                    {{"machine", Shape::machines, "*", machine_cues},
                     {"capability", Shape::name, "*", family_cues},
                     {"qualified", Shape::name, "*", "qualified"}}),
      vocabulary_of({.name = "calendars", .sheet_names = {}, .fields = {}},
                    "calendars calendar shifts shift sessions blocks hours schichten",
                    {{"hours", Shape::hours, "", ""},
                     {"days", Shape::days, "day date weekdays tage", "days"},
                     {"opens", Shape::moment, "open start from von", "open opens start from begin"},
                     {"closes", Shape::moment, "close end to bis", "close closes end to until"}}),
      job_vocabulary(),
      machine_vocabulary()};
  return all;
}

const Vocabulary& vocabulary_for(std::string_view table) {
  return *std::ranges::find(vocabularies(), table, &Vocabulary::table);
}

std::vector<std::string> spoken_words(std::string_view header) {
  std::string spaced;
  for (const char c : header) {
    if (c >= 'A' && c <= 'Z' && !spaced.empty() && spaced.back() >= 'a' && spaced.back() <= 'z')
      spaced += ' ';
    spaced += c == '#' || c == '?' ? ' ' : c;
  }
  return header_words(spaced);
}

bool has_word(std::string_view header, const Words& words) {
  return std::ranges::any_of(spoken_words(header), [&](const std::string& word) {
    return std::ranges::count(words, word) > 0;
  });
}

bool names_a_machine(std::string_view header) {
  return has_word(header, vocabulary_for("machines").sheet_cues);
}

bool names_a_demand(std::string_view header) {
  return names_a_machine(header) ||
         has_word(header, words_in("requires required requirement requirements req needs needed "
                                   "capability skill qualification type group grp class cell "
                                   "process operation technology platform department dept area "
                                   "specialty speciality service maschinengruppe gruppe"));
}

bool names_a_mould(std::string_view header) {
  return has_word(header, words_in("mold mould molds moulds die werkzeug 금형"));
}

bool names_a_length(std::string_view header) {
  return stated_unit(header) || has_word(header, {"time", "duration", "dur", "zeit", "length"});
}

bool names_a_time_per_piece(std::string_view header) {
  return names_a_length(header) && !names_a_rate(header) &&
         (header.find('/') != header.npos || has_word(header, {"per"})) &&
         has_word(header, words_in("pc pcs piece unit part each ea wafer device shot stk stück"));
}

bool share_a_subject(std::string_view header, std::string_view other) {
  const auto singular = [](std::string word) {
    if (word.ends_with("ies")) word.replace(word.size() - 3, 3, "y");
    if (word.ends_with('s')) word.pop_back();
    return word;
  };
  const std::vector<std::string> others = spoken_words(other);
  return std::ranges::any_of(spoken_words(header), [&](const std::string& word) {
    return word.size() > 2 && !names_a_length(word) &&
           !is_one_of(word, {"max", "name", "code", "number", "date", "description", "status",
                             "note", "notes", "comment", "comments", "remarks"}) &&
           std::ranges::count(others, singular(word), singular) > 0;
  });
}

}  // namespace eligo::host
