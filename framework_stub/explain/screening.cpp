#include "framework_stub/explain/screening.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "framework_stub/shop/machine_check.hpp"
#include "plugin/eligibility/buckets.hpp"

namespace eligo::host {
namespace {

constexpr std::size_t most_candidate_bytes = std::size_t{128} << 20;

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
        implied_(workload.shop()),
        asking_(workload.shop().capabilities.size(), [&](const auto& put) {
          for (KindId kind = 0; kind < workload.kind_count(); ++kind) {
            for (const Capability asked : workload.requirement(kind).capabilities) put(asked, kind);
          }
        }) {}

  /// Tries the change on each machine. Returns false if it had to stop.
  bool look_at(const Change& change) {
    if (deadline_.passed()) return false;
    const std::vector<KindId> concerned = kinds_concerned(change);
    const std::vector<ShopMachine>& table = workload_.shop().machines;
    for (MachineRow row = 0; row < table.size() && !concerned.empty(); ++row) {
      if (table[row].up == (change.action == Action::bring_up)) continue;
      if (bytes_ > most_candidate_bytes || deadline_.passed()) return false;
      look_at(change, row, concerned);
    }
    return true;
  }

  std::vector<Candidate> take_candidates() { return std::move(candidates_); }

 private:
  [[nodiscard]] std::vector<KindId> kinds_concerned(const Change& change) const {
    if (change.action != Action::qualify) return indices(workload_.kind_count());
    std::set<KindId> kinds;
    for (const Capability granted : implied_.of({&change.capability, 1})) {
      kinds.insert(asking_[granted].begin(), asking_[granted].end());
    }
    return {kinds.begin(), kinds.end()};
  }

  void look_at(const Change& change, MachineRow row, std::vector<KindId> gains) {
    const std::vector<ShopMachine>& table = workload_.shop().machines;
    const bool is_new = adds_machine(change.action);
    if (change.action == Action::qualify) {
      std::erase_if(gains, [&](KindId kind) { return workload_.may_run(kind, row); });
    }
    Candidate candidate{{change.action, change.capability, {row}},
                        std::move(gains),
                        is_new ? 0 : table[row].available_from};
    // Most changes fail even with every gain in question, which is far cheaper to test.
    if (!may_help(candidate)) return;

    const ShopMachine changed = changed_machine(change, table[row], row);
    const std::vector<Capability> held = implied_.of(changed.capabilities);
    std::erase_if(candidate.gains, [&](KindId kind) {
      return !meets(workload_.requirement(kind), changed,
                    is_new ? static_cast<MachineRow>(table.size()) : row, held);
    });
    candidate.gains.shrink_to_fit();
    if (may_help(candidate) && !overshoots(workload_, candidate)) keep(std::move(candidate));
  }

  /// Sets the candidate's bound.
  bool may_help(Candidate& candidate) const {
    if (candidate.gains.empty()) return false;
    candidate.bound = long_job_bound(workload_, diagnosis_.load, candidate);
    for (const Cut& cut : diagnosis_.bottlenecks) {
      candidate.bound =
          std::max(candidate.bound, cut_bound(workload_, cut, diagnosis_.load.grain, candidate));
    }
    return candidate.bound < diagnosis_.span.lower_bound;
  }

  void keep(Candidate candidate) {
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
  ImpliedCapabilities implied_;
  Buckets<KindId> asking_;  ///< By capability.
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
