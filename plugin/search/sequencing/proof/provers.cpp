#include "plugin/search/sequencing/proof/provers.hpp"

#include <algorithm>

#include "plugin/search/sequencing/proof/clique_search.hpp"
#include "plugin/search/sequencing/proof/complete_search.hpp"
#include "plugin/search/sequencing/proof/job_pricing.hpp"
#include "plugin/search/sequencing/proof/quick_bounds.hpp"

namespace eligo::search::sequencing {

namespace {

/// Takes the quick bounds again when a better record has narrowed the plans that they are about.
class Recount final : public Prover {
 public:
  explicit Recount(const Model& model) : model_(model) {}

  void advance(Record& record, Meter& meter) override {
    prove_quickly(model_, record);
    meter.charge(20 * microsecond + 4 * microsecond * model_.job_count() +
                 10 * model_.rules().changeovers.size() + 40 * model_.rules().times.size());
    premise_ = premise(record);
  }

  [[nodiscard]] double share(const Record& record) const override {
    const std::vector<Cost> now = premise(record);
    if (now == premise_) return 0;
    return now.size() == premise_.size() ? 0.005 : 0.05;
  }

 private:
  static std::vector<Cost> premise(const Record& record) {
    std::vector<Cost> values = record.score.values;
    values.resize(record.has_plan() ? std::min(record.open_goal() + 1, values.size()) : 0);
    return values;
  }

  const Model& model_;
  std::vector<Cost> premise_;
};

}  // namespace

void prove_quickly(const Model& model, Record& record) {
  while (!record.is_closed()) {
    const std::size_t open = record.open_goal();
    const proof::Outlook outlook(model, record);
    const auto resources = proof::resources_of(outlook);
    if (!record.has_plan()) record.conflict = proof::quick_conflict(outlook, resources);
    for (std::size_t i = open; i < model.goals().size() && record.conflict.empty(); ++i) {
      record.raise_bound(i, proof::quick_bound(outlook, resources, model.goals()[i]));
    }
    if (record.open_goal() == open) break;
  }
}

std::vector<std::unique_ptr<Prover>> provers_for(const Model& model) {
  std::vector<std::unique_ptr<Prover>> provers;
  provers.push_back(proof::complete_search(model));
  provers.push_back(proof::conflict_search(model));
  provers.push_back(proof::clique_search(model));
  provers.push_back(proof::job_pricing(model));
  provers.push_back(std::make_unique<Recount>(model));
  return provers;
}

}  // namespace eligo::search::sequencing
