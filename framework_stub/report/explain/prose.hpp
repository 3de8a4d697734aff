// An explanation in words. The terminal and the HTML report show the same sections.
#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "framework_stub/explain/findings.hpp"

namespace eligo::host {

struct ProseTable {
  struct Column {
    std::string title;
    bool numeric = false;
  };

  std::vector<Column> columns;
  std::vector<std::vector<std::string>> rows{};
};

/// Paragraphs and tables, of a bounded size and without control characters.
struct Section {
  std::string title;
  std::vector<std::variant<std::string, ProseTable>> blocks{};
};

/// The gist in a sentence or two.
std::string verdict(const Explanation& explanation);
std::string verdict(const Review& review);
std::string verdict(const Findings& findings);

Section cause_section(const Explanation& explanation);

/// These two need the advice.
Section changes_section(const Explanation& explanation);
Section losses_section(const Explanation& explanation);

/// "Qualify T3 or T4 for rf"
std::string change_in_words(const Shop& shop, const Change& change);

/// "Get another M-210"
std::string remedy_in_words(const Shop& shop, const Remedy& remedy);
Section trial_section(const Result& result, const RemedyTrial& trial);

/// "other_jobs", as the JSON has it.
std::string_view reason_name(Reason reason);

/// "waiting for M-210, held by", which the names of the part's jobs follow.
std::string part_in_words(const Shop& shop, const Account& account, const Part& part);

/// How the job ends, or why it is left out.
std::string outcome_in_words(const Result& result, const Ledger& ledger, const Account& account);

/// For a late job, in a few words: its own dates, or else its longest wait for others.
std::string main_cause_in_words(const Ledger& ledger, Job job);

Section accounts_section(const Result& result, const Review& review);
Section goals_section(const Result& result, const Review& review);
Section usage_section(const Review& review);

/// All the sections that there are, in order.
std::vector<Section> sections(const Explanation& explanation);
std::vector<Section> sections(const Result& result, const Findings& findings,
                              bool with_accounts = true);

}  // namespace eligo::host
