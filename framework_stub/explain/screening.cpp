#include "framework_stub/explain/screening.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <tuple>
#include <utility>

#include "framework_stub/shop/eligibility.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_candidate_bytes = std::size_t{128} << 20;

/// The shop with one job of each kind, from which eligibility derives quickly.
Shop sample_of(const Workload& workload) {
  const Shop& shop = workload.shop();
  Shop sample{shop.scale,        shop.start,        {}, shop.attributes,
              shop.capabilities, shop.implications, {}, shop.requirements};
  sample.machines = shop.machines;
  for (const JobKind& kind : workload.kinds()) {
    sample.jobs.ids.push_back("");
    sample.jobs.durations.push_back(0);
    sample.jobs.requirements.push_back(shop.jobs.requirements[kind.first_job]);
    sample.jobs.lines.push_back(0);
  }
  return sample;
}

/// The machines of each kind; none for those that are stranded.
std::vector<MachineSet> sets_by_kind(const Eligibility& sample) {
  std::vector<MachineSet> sets(sample.problem.job_count() + sample.stranded.size());
  for (Job kind = 0, job = 0; kind < sets.size(); ++kind) {
    if (!std::ranges::binary_search(sample.stranded, kind)) {
      sets[kind] = sample.problem.eligible(job++);
    }
  }
  return sets;
}

/// Those that the bottleneck's work asks for come first, in case time runs out.
std::vector<Capability> by_promise(const Workload& workload, const Diagnosis& diagnosis) {
  std::vector<Ticks> asked(workload.shop().capabilities.size());
  if (!diagnosis.bottlenecks.empty()) {
    for (const KindId kind : diagnosis.bottlenecks.front().kinds) {
      for (const Capability capability : workload.requirement(kind).capabilities) {
        asked[capability] = std::min(max_ticks, asked[capability] + workload.kinds()[kind].work);
      }
    }
  }
  std::vector<Capability> order = indices(static_cast<Capability>(asked.size()));
  std::ranges::stable_sort(order, std::greater{}, [&](Capability c) { return asked[c]; });
  return order;
}

/// Whether a lesser change to the same machine has the same gains: a new machine that no job has to
/// name, or the one capability that the jobs ask for instead of another that implies it.
bool overshoots(const Workload& workload, const Candidate& candidate) {
  const Change& change = candidate.change;
  const auto all_gains = [&](auto test) {
    return std::ranges::all_of(candidate.gains,
                               [&](KindId kind) { return test(workload.requirement(kind)); });
  };
  if (change.action == Action::add_and_name) {
    return all_gains([](const Requirement& gained) { return gained.named.empty(); });
  }
  if (change.action != Action::qualify) return false;
  const auto asked = workload.requirement(candidate.gains.front()).capabilities;
  return asked.size() == 1 && asked.front() != change.capability &&
         all_gains([&](const Requirement& gained) {
           return std::ranges::equal(gained.capabilities, asked);
         });
}

class Screen {
 public:
  Screen(const Workload& workload, const Diagnosis& diagnosis, const Deadline& deadline)
      : workload_(workload),
        diagnosis_(diagnosis),
        deadline_(deadline),
        sample_(sample_of(workload)),
        unchanged_(derive_what_if(sample_, sample_.machines)) {}

  /// Whether a machine may run a job depends on no other machine. So the change is made to all
  /// machines at once, and each one's gains are read off. Returns false if it had to stop.
  bool look_at(const Change& change) {
    if (deadline_.passed()) return false;
    std::vector<ShopMachine> table = sample_.machines;
    std::vector<MachineRow> changed;
    for (MachineRow row = 0; row < sample_.machines.size(); ++row) {
      if (table[row].up != (change.action == Action::bring_up)) {
        make_change(change, row, table);
        changed.push_back(row);
      }
      if (change.action != Action::qualify && sample_.machines[row].up) table[row].up = false;
    }
    if (changed.empty()) return true;

    const Eligibility after = derive_what_if(sample_, table);
    const std::vector<MachineSet> sets = sets_by_kind(after);
    const auto before = [&](KindId kind) {
      return change.action == Action::qualify ? unchanged_.problem.eligible(kind) : MachineSet{};
    };
    std::vector<KindId> touched;
    for (KindId kind = 0; kind < sets.size(); ++kind) {
      if (!std::ranges::equal(sets[kind].runs(), before(kind).runs())) touched.push_back(kind);
    }
    for (Machine machine = 0; machine < changed.size() && !touched.empty(); ++machine) {
      if (bytes_ > most_candidate_bytes || deadline_.passed()) return false;
      Candidate candidate{change, {}, after.problem.available_from()[machine]};
      candidate.change.machines = {changed[machine]};
      for (const KindId kind : touched) {
        if (sets[kind].contains(machine) && !before(kind).contains(machine)) {
          candidate.gains.push_back(kind);
        }
      }
      if (!candidate.gains.empty()) consider(std::move(candidate));
    }
    return true;
  }

  std::vector<Candidate> take_candidates() { return std::move(candidates_); }

 private:
  void consider(Candidate candidate) {
    candidate.bound = long_job_bound(workload_, diagnosis_.load, candidate);
    for (const Cut& cut : diagnosis_.bottlenecks) {
      candidate.bound =
          std::max(candidate.bound, cut_bound(workload_, cut, diagnosis_.load.grain, candidate));
    }
    if (candidate.bound >= diagnosis_.span.lower_bound || overshoots(workload_, candidate)) return;

    const Change& change = candidate.change;
    const MachineRow row = change.machines.front();
    const std::uint64_t had = change.action == Action::qualify ? workload_.fingerprint_of(row) : 0;
    const Effect effect{change.action, change.capability, had,
                        workload_.fingerprint(candidate.gains), candidate.free_at};
    const auto [place, is_new] = places_.emplace(effect, candidates_.size());
    bytes_ += 2 * sizeof(Candidate) + (is_new ? candidate.gains.capacity() * sizeof(KindId) : 0);
    if (is_new) {
      candidates_.push_back(std::move(candidate));
    } else {
      candidates_[place->second].change.machines.push_back(row);
    }
  }

  /// Changes with the same effect give the same problem, but for the order of its machines.
  using Effect = std::tuple<Action, Capability, std::uint64_t, std::uint64_t, Ticks>;

  const Workload& workload_;
  const Diagnosis& diagnosis_;
  const Deadline& deadline_;
  Shop sample_;
  Eligibility unchanged_;
  std::vector<Candidate> candidates_;
  std::map<Effect, std::size_t> places_;
  std::size_t bytes_ = 0;
};

}  // namespace

Screening screen_changes(const Workload& workload, const Diagnosis& diagnosis,
                         const Deadline& deadline) {
  if (deadline.passed()) return {{}, false};
  Screen screen(workload, diagnosis, deadline);
  bool complete = true;
  for (const Action action : {Action::bring_up, Action::add, Action::add_and_name}) {
    complete &= screen.look_at({action, 0, {}});
  }
  for (const Capability capability : by_promise(workload, diagnosis)) {
    complete = complete && screen.look_at({Action::qualify, capability, {}});
  }
  return {screen.take_candidates(), complete};
}

}  // namespace eligo::host
