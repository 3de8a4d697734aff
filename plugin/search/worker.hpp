#pragma once

#include <eligo/problem.hpp>
#include <optional>

#include "plugin/search/meter.hpp"

namespace eligo::search {

/// The best schedule of a problem so far, and the makespan below which there is nothing to gain.
struct Record {
  Assignment machine_of;
  Ticks makespan = 0;
  Ticks bound = 0;

  [[nodiscard]] bool is_closed() const { return makespan <= bound; }
};

struct Findings {
  std::optional<Assignment> schedule{};
  Ticks bound = 0;  ///< Proved.
};

/// One way to narrow a record's gap, which can be paused at any time.
class Worker {
 public:
  Worker() = default;
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  virtual ~Worker() = default;

  /// Works on an open record until the meter runs out, or until it has something to tell.
  virtual Findings advance(const Record& record, Meter& meter) = 0;

  /// The part of a turn that it is worth at present, from 0 to 1.
  [[nodiscard]] virtual double share() const = 0;
};

}  // namespace eligo::search
