// The parts of a result's text.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "framework_stub/formats/sink.hpp"
#include "framework_stub/report/dispatch_list.hpp"

namespace eligo::host {

/// The terminal columns that a name may take in a table.
inline constexpr std::size_t name_width = 28;

/// The goals, and a few lines on the plan and the solver. `late` is the number of late jobs.
void write_summary_text(Sink& sink, const Result& result, std::span<const MachineLoad> loads,
                        std::size_t late);

/// A bar for each machine, or for those that end last and first.
void write_loads_text(Sink& sink, const Result& result, std::vector<MachineLoad> loads);

}  // namespace eligo::host
