// What the page's script draws. Each field reaches it under the same name, in camel case; times
// stay in ticks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "framework_stub/report/explain/prose.hpp"

namespace eligo::host {

/// The words for a part of an account, which many accounts share.
struct PagePhrase {
  std::string_view cause;
  std::string text;
  std::optional<Tool> tool{};
};

/// It is written as an array, with the holders at its end.
struct PagePart {
  std::size_t phrase = 0;
  Ticks length = 0;
  std::size_t holder_count = 0;
  std::vector<Job> holders{};  ///< The last few.
};

/// A job, several jobs in a row, or a time in which a group of machines is busy.
struct PageBar {
  std::string name;
  Ticks setup_start = 0;
  Ticks start = 0;
  Ticks end = 0;
  bool confined = false;  ///< It is what sets the bound.
  bool partial = false;   ///< Only some machines of the group are still busy.
  std::size_t late = 0;   ///< How many of its jobs are.

  // Of several jobs.
  std::string first{};
  std::string last{};

  // Of a single job.
  std::optional<std::size_t> kind{};    ///< Into PageData::kinds.
  std::optional<std::size_t> colour{};  ///< Into PageData::colours.
  std::vector<std::string> cells{};     ///< One for each of PageData::columns.
  std::optional<Ticks> due{};
  std::optional<Ticks> deadline{};
  std::string moved_from{};

  // Its account.
  std::optional<Job> job{};
  std::optional<Ticks> ready{};
  std::optional<Ticks> late_alone{};  ///< By how much, in an empty shop.
  std::vector<PagePart> parts{};
};

struct PageLate {
  Job job = 0;
  std::string cause;
};

struct PageLeftOut {
  PageBar bar;  ///< Of no length, at the last moment that the job could have ended.
  std::string reason;
  std::optional<std::size_t> row{};  ///< Where it had most room,
  std::optional<Ticks> duration{};   ///< and what it would take there.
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
  std::optional<Ticks> until{};
  std::optional<Rules::Index> calendar{};  ///< Into PageData::closed.
  bool pauses = false;                     ///< Its work stops while it is closed or down.
  OpenHours::Spans downtime{};             ///< Its own.
  Ticks end = 0;
  std::size_t jobs = 0;
  double work = 0;
  double open = 0;  ///< The time from when each machine is free to the makespan.
  std::vector<PageBar> bars{};
};

struct PageTool {
  Tool tool = 0;
  std::string name;
  std::int64_t count = 0;
  double waited_for = 0;
  std::vector<std::vector<Job>> copies{};  ///< The jobs that hold each, in order.
};

struct PageKind {
  std::string needs;
  std::size_t jobs = 0;
  Ticks work = 0;
  std::size_t machines = 0;
  bool confined = false;
  std::string obstruction{};  ///< The job of this kind that is part of the obstruction, if any.
  std::vector<Run> runs{};    ///< Of rows. Empty for a kind that the page has no room for.
};

struct PageFigure {
  std::string label;
  std::string value;
  std::string note;
  bool alarming = false;
  std::optional<Ticks> moment{};  ///< In place of the value.
};

struct PageData {
  std::string title;
  std::string subtitle;
  std::vector<PageFigure> figures;
  std::string verdict;

  TimeScale scale;
  std::optional<ClockTime> start;
  Ticks makespan = 0;
  std::optional<Ticks> bound;  ///< Of a plain shop, which alone has the matrix.
  std::optional<Ticks> now;
  Ticks freeze = 0;

  bool grouped = false;  ///< Bars are not single jobs.
  std::vector<std::string> gantt_notes;
  std::string confined_means;
  std::vector<std::string> columns;
  std::string colours_mean;
  std::vector<std::string> colours;
  std::vector<PagePhrase> phrases;
  std::vector<OpenHours::Spans> closed;  ///< For each calendar.
  OpenHours::Spans downtime;             ///< Of every machine.
  std::vector<PageRow> rows;
  std::vector<PageTool> tools;
  std::vector<PageLate> latest;
  std::vector<PageLeftOut> left_out;
  std::size_t left_out_count = 0;

  std::string matrix_note;
  std::vector<PageKind> kinds;

  std::vector<Section> sections;
};

/// JSON that is safe inside a script element: it holds no '<'.
std::string to_json(const PageData& page);

}  // namespace eligo::host
