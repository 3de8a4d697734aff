#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/base/text.hpp"
#include "framework_stub/init/shop_guess.hpp"
#include "framework_stub/tables/header_text.hpp"

namespace eligo::host {
namespace {

/// What machines have, and jobs may ask for.
struct Offer {
  Names names;
  const SurveyedColumn* column = nullptr;  ///< Null for the table of qualifications.
  bool is_of_capabilities = false;         ///< By its own word.
};

/// Whichever way round a matrix is, the capabilities are among its headers and first cells.
Offer offer_of(const TableGuess& qualifications) {
  Offer offer{qualifications.items("capability"), nullptr, true};
  const std::vector<SurveyedColumn>& columns = qualifications.survey().columns;
  if (qualifications.has("capability") || columns.empty()) return offer;
  offer.names = columns.front().items;
  for (const SurveyedColumn& column : columns) offer.names.insert(fold(column.header));
  return offer;
}

std::vector<Offer> offers_in(const ShopGuess& shop) {
  std::vector<Offer> offers;
  if (const TableGuess* const table = shop.other("qualifications"))
    offers.push_back(offer_of(*table));
  if (!shop.machines) return offers;
  const TableGuess& machines = *shop.machines;
  for (const SurveyedColumn& column : machines.survey().columns) {
    const bool is_declared = &column == machines.column("capabilities");
    const bool may_be_group = &column == machines.column("family") || !machines.is_placed(column);
    const bool is_passing =
        has_word(column.header, {"current", "mounted", "installed", "loaded", "last", "status"});
    if (is_declared || (may_be_group && !is_passing))
      offers.push_back({column.items, &column, is_declared});
  }
  return offers;
}

/// Zero unless the jobs' column asks for what is offered.
double strength_of_link(const SurveyedColumn& asked, const Offer& offer, bool is_family) {
  const auto is_mark = [](std::string_view cell) {
    return is_one_of(fold(cell), {"y", "n", "yes", "no", "true", "false", "x", "0", "1"});
  };
  const bool is_one_for_all =
      offer.column != nullptr && offer.names.size() == 1 && offer.column->is_full();
  if (asked.mostly(is_mark) || names_a_length(asked.header) ||
      (is_one_for_all && asked.items == offer.names))
    return 0;
  const bool demands = names_a_demand(asked.header);
  const bool is_alike = offer.is_of_capabilities ||
                        share_a_subject(asked.header, offer.column->header) ||
                        (demands && names_a_demand(offer.column->header));
  const double share = asked.share_among(offer.names);
  // A work centre may have a number. Other numbers are sizes, which need not be equal.
  const bool may_be_numbers = is_alike && names_a_machine(asked.header) &&
                              offer.column != nullptr && names_a_machine(offer.column->header);
  if (share == 0 || (asked.mostly(is_number) && !may_be_numbers) || (is_family && !demands))
    return 0;
  // Where the headers agree, a group that no machine is in is an error, and not a sign against.
  if (!(demands && is_alike) && (share < SurveyedColumn::most || !(demands || is_alike))) return 0;
  return share + (demands ? 1 : 0) + (is_alike ? 1 : 0) + (offer.is_of_capabilities ? 1 : 0);
}

void keep_conditions(TableGuess& machines, const Names& needs) {
  Names subjects;
  for (const std::string& item : needs) subjects.insert(subject_of_condition(item));
  subjects.erase("");
  for (const SurveyedColumn* column : machines.unplaced()) {
    if (subjects.contains(header_key(column->header)) ||
        subjects.contains(split_note(column->header).name_key))
      machines.keep(*column);
  }
}

}  // namespace

void link_demands(ShopGuess& shop) {
  struct Link {
    double strength;
    const SurveyedColumn* asked;
    const Offer* offer;
  };
  TableGuess& jobs = shop.jobs;
  const std::vector<Offer> offers = offers_in(shop);
  const SurveyedColumn* const first_families =
      shop.machines ? shop.machines->column("family") : nullptr;
  std::vector<Link> links;
  for (const SurveyedColumn& asked : jobs.survey().columns) {
    const bool is_free = !jobs.is_placed(asked) || &asked == jobs.column("family") ||
                         &asked == jobs.column("tools") || &asked == jobs.column("requires");
    if (!is_free || (jobs.has("requires") && &asked != jobs.column("requires") &&
                     !jobs.column("requires")->is_empty()))
      continue;
    for (const Offer& offer : offers) {
      const bool is_family = offer.column != nullptr && offer.column == first_families;
      if (const double strength = strength_of_link(asked, offer, is_family); strength > 0)
        links.push_back({strength, &asked, &offer});
    }
  }
  std::ranges::stable_sort(links, std::greater(), &Link::strength);
  for (const Link& link : links) {
    const SurveyedColumn* const asked = links.front().asked;
    if (link.asked == asked) continue;
    jobs.set_doubt(*link.asked,
                   fmt::format("it may limit the machines too, but only {} is read as `requires`; "
                               "one cell can hold both, as in a|b",
                               quote(asked->header)));
  }
  if (!links.empty()) {
    const auto& [strength, asked, offer] = links.front();
    const bool is_plain = offer->is_of_capabilities || names_a_demand(asked->header);
    jobs.place("requires", *asked,
               is_plain ? ""
                        : fmt::format("a job runs only on machines that have this in {}",
                                      quote(offer->column->header)));
    const auto is_list = [](std::string_view cell) {
      return cell.find_first_of("|;,") != cell.npos;
    };
    if (asked->share(is_list) > 0 && !has_word(asked->header, {"requires", "required", "needs"}))
      jobs.set_doubt(*asked, "a job needs a machine that has all of a cell's items, not just one");
    if (offer->column != nullptr) {
      if (offer->column == first_families) shop.machines->withdraw("family");
      shop.machines->place("capabilities", *offer->column);
    }
  }
  if (shop.machines) keep_conditions(*shop.machines, jobs.items("requires"));
}

}  // namespace eligo::host
