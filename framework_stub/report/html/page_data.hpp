// What the page's script draws. Each field reaches it under the same name, in camel case.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {

/// A job, several jobs in a row, or a time in which a group of machines is busy.
struct PageBar {
  std::string name;
  Ticks start = 0;
  Ticks end = 0;
  bool confined = false;                ///< It is what sets the bound.
  bool partial = false;                 ///< Only some machines of the group are still busy.
  std::optional<std::uint32_t> kind{};  ///< Of a single job: into PageData::kinds.
  std::vector<std::string> cells{};     ///< Of a single job: one for each of PageData::columns.
  std::string first{};                  ///< Of several jobs.
  std::string last{};
};

/// A machine, or a group of neighbours.
struct PageRow {
  std::string name;
  std::size_t machines = 1;
  bool down = false;
  bool bottleneck = false;
  bool obstruction = false;
  std::string capabilities{};
  Ticks free = 0;
  Ticks end = 0;
  std::size_t jobs = 0;
  Ticks work = 0;
  double open =
      0;  ///< The time from when each machine is free to the makespan, in the shop's unit.
  std::vector<PageBar> bars{};
};

struct PageKind {
  std::string needs;
  std::size_t jobs = 0;
  Ticks work = 0;
  std::size_t machines = 0;
  bool confined = false;
  std::string obstruction{};  ///< The job of this kind that is part of the obstruction, if any.
  std::vector<Run> runs{};    ///< Of rows. Empty for a kind that the matrix has no room for.
};

struct PageFigure {
  std::string label;
  std::string value;
  std::string note;
};

struct PageData {
  std::string title;
  std::string subtitle;
  std::vector<PageFigure> figures;
  std::string verdict;

  TimeScale scale;
  std::optional<ClockTime> start;
  Span span;

  bool grouped = false;  ///< Bars are not single jobs.
  std::string gantt_note;
  std::string confined_means;
  std::vector<std::string> columns;
  std::vector<PageRow> rows;  ///< Those that are down come last.

  std::string matrix_note;
  std::vector<PageKind> kinds;

  std::vector<Section> sections;
};

/// JSON that is safe inside a script element: it holds no '<'.
std::string to_json(const PageData& page);

}  // namespace eligo::host
