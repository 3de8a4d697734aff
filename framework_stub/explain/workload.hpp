#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <eligo/problem.hpp>

#include "framework_stub/pipeline/instance.hpp"

namespace eligo::host {

using KindId = std::uint32_t;

/// The jobs that share a requirement.
struct JobKind {
  Job first_job = 0;
  Job jobs = 0;
  Ticks work = 0;
};

/// A shop's jobs by kind, and the machines that each kind can use. It refers to the instance.
class Workload {
 public:
  explicit Workload(const Instance& instance);

  [[nodiscard]] const Shop& shop() const { return *shop_; }
  [[nodiscard]] const Problem& problem() const { return problem_; }

  /// Most work first.
  [[nodiscard]] const std::vector<JobKind>& kinds() const { return kinds_; }
  [[nodiscard]] KindId kind_count() const { return static_cast<KindId>(kinds_.size()); }
  [[nodiscard]] KindId kind_of(Job job) const { return kind_ids_[shop_->jobs.requirements[job]]; }
  [[nodiscard]] MachineSet eligible(KindId kind) const {
    return problem_.eligible(kinds_[kind].first_job);
  }
  /// For a machine that is up.
  [[nodiscard]] bool may_run(KindId kind, MachineRow row) const {
    return eligible(kind).contains(machines_[row]);
  }
  [[nodiscard]] Requirement requirement(KindId kind) const {
    return shop_->requirement_of(kinds_[kind].first_job);
  }

  [[nodiscard]] MachineRow row(Machine machine) const { return rows_[machine]; }
  /// Ascending.
  [[nodiscard]] std::vector<MachineRow> rows(std::span<const Machine> machines) const;

  /// Whether these are several machines, and all that are up.
  [[nodiscard]] bool is_whole_shop(std::span<const MachineRow> rows) const {
    return rows.size() > 1 && rows.size() == rows_.size();
  }

  /// The kinds that can run only on the shop's machines `rows`, ascending. O(machines + runs).
  [[nodiscard]] std::vector<KindId> confined_to(std::span<const MachineRow> rows) const;

  /// A random word for each kind, summed. Equal for equal lists, and by a 2^-64 chance otherwise.
  [[nodiscard]] std::uint64_t fingerprint(std::span<const KindId> kinds) const;
  /// That of the kinds which the shop's machine can run.
  [[nodiscard]] std::uint64_t fingerprint_of(MachineRow row) const { return machine_prints_[row]; }

 private:
  void group_jobs();
  void take_fingerprints();

  const Shop* shop_;
  Problem problem_;
  std::vector<MachineRow> rows_;
  std::vector<Machine> machines_;  ///< By row.
  std::vector<JobKind> kinds_;
  std::vector<KindId> kind_ids_;  ///< By requirement.
  std::vector<std::uint64_t> kind_prints_;
  std::vector<std::uint64_t> machine_prints_;
};

}  // namespace eligo::host
