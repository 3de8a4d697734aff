// A Problem to and from its form in the ABI.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include <eligo/abi.h>
#include <eligo/detail/abi_access.hpp>
#include <eligo/problem.hpp>

namespace eligo::detail {

/// Lays out a problem, which must outlive it, for a plugin.
class AbiProblem {
 public:
  explicit AbiProblem(const Problem& problem) {
    const MachineSets& sets = problem.sets();
    offsets_.reserve(sets.size() + 1);
    begins_.reserve(sets.run_count());
    ends_.reserve(sets.run_count());
    for (SetId set = 0; set < sets.size(); ++set) {
      for (const Run run : sets[set].runs()) {
        begins_.push_back(run.begin);
        ends_.push_back(run.end);
      }
      offsets_.push_back(static_cast<std::uint32_t>(begins_.size()));
    }
    for (const Block& block : problem.blocks()) {
      blocks_.push_back({sizeof(eligo_block), block.kind.version, block.kind.name.c_str(),
                         block.required ? ELIGO_BLOCK_REQUIRED : 0U, block.data.size(),
                         block.data.data()});
    }
    for (const eligo_block& block : blocks_) block_list_.push_back(&block);
    abi_ = {.struct_size = sizeof(eligo_problem),
            .job_count = problem.job_count(),
            .machine_count = problem.machine_count(),
            .set_count = sets.size(),
            .durations = problem.durations().data(),
            .job_sets = problem.job_sets().data(),
            .set_offsets = offsets_.data(),
            .run_begins = begins_.data(),
            .run_ends = ends_.data(),
            .available_from = problem.available_from().data(),
            .block_count = block_list_.size(),
            .blocks = block_list_.data()};
  }
  AbiProblem(const AbiProblem&) = delete;
  AbiProblem& operator=(const AbiProblem&) = delete;

  [[nodiscard]] const eligo_problem* get() const { return &abi_; }

 private:
  std::vector<std::uint32_t> offsets_{0};
  std::vector<Machine> begins_;
  std::vector<Machine> ends_;
  std::vector<eligo_block> blocks_;
  std::vector<const eligo_block*> block_list_;
  eligo_problem abi_{};
};

template <class Item>
std::vector<Item> copy_array(const Item* items, std::uint64_t count, const char* name) {
  const auto view = checked_array<InvalidArgument>(items, count, name);
  return {view.begin(), view.end()};
}

inline MachineSets sets_from_abi(const eligo_problem& abi) {
  MachineSets sets;
  if (abi.set_count == 0) return sets;
  const auto offsets =
      checked_array<InvalidArgument>(abi.set_offsets, abi.set_count + 1ULL, "set_offsets");
  if (offsets.front() != 0 || !std::is_sorted(offsets.begin(), offsets.end())) {
    throw InvalidArgument("set_offsets must ascend from 0");
  }
  const auto begins = checked_array<InvalidArgument>(abi.run_begins, offsets.back(), "run_begins");
  const auto ends = checked_array<InvalidArgument>(abi.run_ends, offsets.back(), "run_ends");
  std::vector<Run> runs;
  for (SetId set = 0; set < abi.set_count; ++set) {
    runs.clear();
    for (auto run = offsets[set]; run < offsets[set + 1]; ++run) {
      runs.push_back({begins[run], ends[run]});
    }
    sets.add(runs);
  }
  return sets;
}

inline Problem problem_from_abi(const eligo_problem* pointer) {
  const auto& abi = checked_struct<InvalidArgument>(pointer, "the problem");
  const Problem problem(copy_array(abi.durations, abi.job_count, "durations"),
                        copy_array(abi.job_sets, abi.job_count, "job_sets"), sets_from_abi(abi),
                        copy_array(abi.available_from, abi.machine_count, "available_from"));
  std::vector<Block> blocks;
  for (const auto* item : checked_array<InvalidArgument>(abi.blocks, abi.block_count, "blocks")) {
    const auto& block = checked_struct<InvalidArgument>(item, "a block");
    const BlockKind kind{text_or_empty(block.name), block.version};
    for (const Block& earlier : blocks) {
      if (earlier.kind == kind) throw InvalidArgument("block '" + kind.name + "' is given twice");
    }
    blocks.push_back(
        {kind, (block.flags & ELIGO_BLOCK_REQUIRED) != 0,
         copy_array(static_cast<const std::byte*>(block.data), block.data_size, "a block's data")});
  }
  return problem.with_blocks(std::move(blocks));
}

}  // namespace eligo::detail
