#include "plugin/search/sequencing/proof/least_setups.hpp"

#include <algorithm>
#include <cstddef>

namespace eligo::search::sequencing::proof {

namespace {

struct FamilyFacts {
  std::size_t holders = 0;  // its jobs, and the machines that begin with it
  std::size_t listed = 0;   // other families from which the table covers every machine
  Ticks entry = never;      // the least of the table from another family
  Ticks repeat = 0;         // the least from itself
  LeastSetup extra{0, never, never};
};

void read_changeovers(const Model& model, std::vector<FamilyFacts>& families) {
  const auto& table = model.rules().changeovers;
  for (std::size_t first = 0, last = 0; first < table.size(); first = last) {
    const auto& head = table[first];
    Ticks least = never;
    for (; last < table.size() && table[last].from == head.from && table[last].to == head.to;
         ++last) {
      least = std::min(least, table[last].setup);
    }
    const bool covers = head.machine == Rules::none || last - first == model.machine_count();
    FamilyFacts& facts = families[head.to];
    if (head.from == head.to) {
      facts.repeat = covers ? least : 0;
    } else if (families[head.from].holders > 0) {
      facts.entry = std::min(facts.entry, least);
      facts.listed += covers ? 1 : 0;
    }
  }
}

}  // namespace

std::vector<LeastSetup> least_setups(const Model& model) {
  std::vector<LeastSetup> least(model.job_count());
  if (model.rules().job_setups.empty()) return least;
  std::vector<FamilyFacts> families(std::size_t{model.job_count()} + model.machine_count());
  std::size_t present = 0;
  const auto hold = [&](Family family) { present += families[family].holders++ == 0 ? 1 : 0; };
  bool any_blank = false;
  for (Job job = 0; job < model.job_count(); ++job) hold(model.family(job));
  for (const Family family : model.rules().machine_families) {
    family == Rules::none ? void(any_blank = true) : hold(family);
  }
  read_changeovers(model, families);
  for (Job job = 0; job < model.job_count(); ++job) {
    const auto [family, own] = model.rules().job_setups[job];
    FamilyFacts& facts = families[family];
    const bool all_listed = facts.listed > 0 && facts.listed + 1 == present;
    const Ticks on_entry = all_listed ? facts.entry : std::min(facts.entry, own);
    const Ticks ever =
        std::min({on_entry, any_blank ? own : never, facts.holders > 1 ? facts.repeat : never});
    least[job].ever = ever;
    facts.extra.entry = std::min(facts.extra.entry, on_entry - ever);
    facts.extra.first = std::min(facts.extra.first, own - ever);
  }
  for (Job job = 0; job < model.job_count(); ++job) {
    const LeastSetup& extra = families[model.family(job)].extra;
    least[job] = {least[job].ever, extra.entry, extra.first};
  }
  return least;
}

}  // namespace eligo::search::sequencing::proof
