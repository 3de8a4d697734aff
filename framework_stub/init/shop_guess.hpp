#pragma once

#include <map>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "framework_stub/init/table_guess.hpp"

namespace eligo::host {

/// The surveys must outlive it.
struct ShopGuess {
  TableGuess jobs;
  std::optional<TableGuess> machines{};  ///< Nothing for a count of equal ones.
  std::vector<TableGuess> others{};      ///< Such as the setups.
  std::vector<const Survey*> unplaced_sheets{};
  std::map<std::string, std::set<std::string>> calendars{};  ///< The entries of each.

  /// The machines, the jobs and the others.
  [[nodiscard]] std::vector<const TableGuess*> tables() const;

  /// One of the others, or null.
  [[nodiscard]] const TableGuess* other(std::string_view table) const;
};

/// Where the user said that a table is. All are in `all`.
struct Sheets {
  std::span<const Survey> all;
  std::span<const Survey> of_jobs;
  std::span<const Survey> of_machines;  ///< Empty if there are `equal_machines`.
  std::size_t equal_machines = 0;
};

/// Picks the tables among the sheets, and then mends each one's guesses by what the others say.
/// Throws BadInput if one sheet would have to be both the jobs and the machines.
ShopGuess guess_shop(const Sheets& sheets);

// The steps of that, each in a file of its name.

/// Finds the columns by which the jobs ask for a group of machines or a capability.
void link_demands(ShopGuess& shop);

/// Settles which of `duration`, `quantity` and `per_unit` make up a job's work.
void settle_work(ShopGuess& shop);

/// Takes the calendars from the machines' own hours, or from an unplaced sheet that they refer to.
void gather_calendars(ShopGuess& shop);

/// Adds a doubt to each column whose reading, or lack of one, may well be wrong.
void raise_doubts(ShopGuess& shop);

}  // namespace eligo::host
