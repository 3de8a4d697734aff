// What a schedule shows by itself, for any rules and goals. Nothing is solved again.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "framework_stub/explain/account.hpp"

namespace eligo::host {

/// The time from the start to the makespan, for a machine or for each copy of a tool that is used.
struct Usage {
  Wide running = 0;
  Wide setting_up = 0;
  Wide closed = 0;   ///< Or down, or not available.
  Wide waiting = 0;  ///< Free, with a job still to come.
  Wide idle = 0;     ///< Free, after its last job.
};

struct ToolUsage {
  Tool tool = 0;
  Usage usage{};
  Wide waited_for = 0;  ///< By machines that stood free.
};

/// What a job adds to a goal. For the makespan, that is its end.
struct JobShare {
  Job job = 0;
  Wide amount = 0;
};

struct Review {
  std::shared_ptr<const Ledger> ledger;
  std::size_t asked = 0;
  std::size_t late = 0;
  std::size_t left_out = 0;
  std::vector<std::vector<JobShare>> shares{};  ///< For each goal, the 50 largest that are not 0.
  std::vector<Account> accounts{};              ///< Those asked for, and then the worst.
  std::vector<Usage> machines{};                ///< By row.
  std::vector<ToolUsage> tools{};               ///< Those that are used, the most waited for first.
};

/// The three largest for the goal in this place.
std::span<const JobShare> main_shares(const Review& review, std::size_t goal);

/// The worst jobs are the five late ones and the five left out that weigh most. Without any, it is
/// the job that adds most to a goal. It refers to the result's instance.
Review review(const Result& result, std::span<const Job> asked = {});

}  // namespace eligo::host
