#pragma once

#include <optional>
#include <vector>

#include <eligo/model.hpp>

#include "framework_stub/shop/shop.hpp"

namespace eligo::host {

/// How a job would run if no other were in its way. Others may still shorten its setup, so it gets
/// the shortest that any plan could give it: what does not fit here fits in no plan.
class EmptyShop {
 public:
  /// The shop must outlive it.
  explicit EmptyShop(const Shop& shop);

  /// Rows of the machines that are up and may take the job. May be empty.
  [[nodiscard]] MachineSet machines(Job job) const { return sets_[set_of_job_[job]]; }

  /// As early as the job and the machine are ready, whether or not that is in time.
  [[nodiscard]] std::optional<Booking> earliest(Job job, MachineRow row) const;
  [[nodiscard]] bool is_in_time(const Booking& booking) const;

  [[nodiscard]] Ticks least_setup(Job job, MachineRow row) const;

  /// Its machines are the shop's rows. Only for a job that has machines.
  [[nodiscard]] const Model& model() const { return *model_; }

 private:
  /// What can lead up to a family's setup.
  struct Approach {
    Job jobs = 0;
    Ticks least_entry = never;
    std::size_t listed_families = 0;  ///< Others, with jobs, and an entry for any machine.
  };

  void find_sets();
  void find_approaches();

  const Shop& shop_;
  MachineSets sets_;
  std::vector<SetId> set_of_job_;
  std::optional<Model> model_;  ///< Nothing if there are no machines.
  std::vector<Approach> approaches_;
  std::size_t job_families_ = 0;
};

}  // namespace eligo::host
