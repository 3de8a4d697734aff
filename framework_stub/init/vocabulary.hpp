// What exports call our tables and fields. It goes further than the readers' aliases, since the
// user sees each guess.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace eligo::host {

using Words = std::vector<std::string_view>;

/// What the cells of a field look like.
enum class Shape { id, name, amount, whole, length, moment, machines, needs, status, hours, days };

struct Term {
  std::string_view field;
  Shape shape;
  Words headers;  ///< Best first, as header_key gives them.
  Words cues;     ///< One of these words in a header hints at the field.
};

struct Vocabulary {
  std::string_view table;
  Words sheet_cues;
  std::vector<Term> terms;
};

/// A sheet called "Machine downtime" is downtime, so the jobs and the machines come last.
const std::vector<Vocabulary>& vocabularies();

/// One of those, or "calendars": a table of opening hours, which only init reads.
const Vocabulary& vocabulary_for(std::string_view table);

/// The header's words, where "DueDate" has two.
std::vector<std::string> spoken_words(std::string_view header);

bool has_word(std::string_view header, const Words& words);

/// "Press", "Work Center"
bool names_a_machine(std::string_view header);

/// "Machine Type", "Required Skill": what a job may ask of a machine.
bool names_a_demand(std::string_view header);

/// A tool that is also what a machine is set up for.
bool names_a_mould(std::string_view header);

/// "Est. Time", "Molding (h)"
bool names_a_length(std::string_view header);

/// "Run time (min/pc)", "Seconds per unit"
bool names_a_time_per_piece(std::string_view header);

/// "Min Tonnage" and "Tonnage (t)" do, but "Order No" and "Press No" do not.
bool share_a_subject(std::string_view header, std::string_view other);

}  // namespace eligo::host
