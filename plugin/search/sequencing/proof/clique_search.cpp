#include "plugin/search/sequencing/proof/clique_search.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>

#include "plugin/search/random.hpp"
#include "plugin/search/sequencing/proof/queue_bounds.hpp"

namespace eligo::search::sequencing::proof {

namespace {

class CliqueSearch final : public Prover {
 public:
  explicit CliqueSearch(const Model& model)
      : model_(model),
        goal_(std::ranges::find(model.goals(), Goal::makespan) - model.goals().begin()) {}

  void advance(Record& record, Meter& meter) override {
    if (!outlook_) build(record, meter);
    while (!is_done() && !meter.exhausted()) {
      step();
      meter.charge(20 + 5 * vertices_.size());
      if (weight_ <= best_) continue;
      best_ = weight_;
      improved_at_ = steps_;
      is_reported_ = false;
      for (Vertex& vertex : vertices_) vertex.is_in_best = vertex.is_in;
    }
    if (!std::exchange(is_reported_, true)) report(record, meter);
  }

  [[nodiscard]] double share(const Record& record) const override {
    if (goal_ == model_.goals().size() || goal_ < record.open_goal()) return 0;
    if (model_.rules().tool_uses.empty() || (outlook_ && is_done())) return 0;
    return goal_ == record.open_goal() ? 0.15 : 0.02;
  }

 private:
  static constexpr std::size_t most_vertices = 1024;
  static constexpr std::size_t steps_to_restart = 500;

  struct Vertex {
    std::vector<Rules::Index> needs;  // machines are negative
    std::vector<Job> jobs{};
    double weight = 0;
    std::vector<std::uint16_t> strangers{};
    double blocked = 0;  // the weight of its strangers in the clique
    std::size_t tabu_until = 0;
    bool is_in = false, is_in_best = false;
  };

  [[nodiscard]] bool is_done() const { return steps_ >= improved_at_ + 100 * vertices_.size(); }

  void build(const Record& record, Meter& meter) {
    const Outlook& outlook = outlook_.emplace(model_, record);
    std::map<std::vector<Rules::Index>, std::size_t> places;
    for (Job job = 0; job < model_.job_count(); ++job) {
      std::vector<Rules::Index> needs;
      if (outlook.machines(job).size() == 1)
        needs = {-1 - Rules::Index{*outlook.machines(job).begin()}};
      for (const auto& use : model_.tools(job)) {
        if (model_.rules().tool_counts[use.tool] == 1) needs.push_back(use.tool);
      }
      if (needs.empty() || !outlook[job].is_possible()) continue;
      const auto [place, is_new] = places.emplace(needs, vertices_.size());
      if (is_new) vertices_.push_back({needs});
      vertices_[place->second].jobs.push_back(job);
      vertices_[place->second].weight += static_cast<double>(outlook[job].work);
    }
    std::ranges::stable_sort(vertices_, std::greater{}, &Vertex::weight);
    // With one need each, every clique is a resource that the quick bounds know.
    const bool is_known =
        std::ranges::all_of(vertices_, [](const Vertex& v) { return v.needs.size() == 1; });
    vertices_.resize(is_known ? 0 : std::min(vertices_.size(), most_vertices));
    for (Vertex& vertex : vertices_) {
      for (std::size_t i = 0; i < vertices_.size(); ++i) {
        if (std::ranges::find_first_of(vertex.needs, vertices_[i].needs) != vertex.needs.end())
          continue;
        vertex.strangers.push_back(static_cast<std::uint16_t>(i));
      }
    }
    meter.charge(microsecond * model_.job_count() + 8 * vertices_.size() * vertices_.size());
  }

  void toggle(Vertex& vertex) {
    vertex.is_in = !vertex.is_in;
    const double change = vertex.is_in ? vertex.weight : -vertex.weight;
    weight_ += change;
    for (const std::size_t other : vertex.strangers) vertices_[other].blocked += change;
  }

  void step() {
    Vertex* chosen = nullptr;
    for (Vertex& vertex : vertices_) {
      if (vertex.is_in || vertex.tabu_until > steps_) continue;
      if (chosen == nullptr || vertex.weight - vertex.blocked > chosen->weight - chosen->blocked)
        chosen = &vertex;
    }
    if (++steps_ % steps_to_restart == 0) {
      for (Vertex& vertex : vertices_) {
        if (vertex.is_in) toggle(vertex);
      }
      chosen = &vertices_[random_.below(vertices_.size())];
    }
    if (chosen == nullptr) return;
    for (const std::size_t other : chosen->strangers) {
      if (!vertices_[other].is_in) continue;
      toggle(vertices_[other]);
      vertices_[other].tabu_until = steps_ + 3 + random_.below(8U);
    }
    toggle(*chosen);
  }

  void report(Record& record, Meter& meter) const {
    std::vector<Job> jobs;
    for (const Vertex& vertex : vertices_) {
      if (vertex.is_in_best) jobs.insert(jobs.end(), vertex.jobs.begin(), vertex.jobs.end());
    }
    meter.charge(100 * jobs.size());
    record.raise_bound(goal_, queue_end(*outlook_, {working_time(model_), 1, std::move(jobs)}));
  }

  const Model& model_;
  std::size_t goal_;
  std::optional<Outlook> outlook_;
  std::vector<Vertex> vertices_;
  Random random_{1};
  double weight_ = 0, best_ = 0;
  std::size_t steps_ = 0, improved_at_ = 0;
  bool is_reported_ = true;
};

}  // namespace

std::unique_ptr<Prover> clique_search(const Model& model) {
  return std::make_unique<CliqueSearch>(model);
}

}  // namespace eligo::search::sequencing::proof
