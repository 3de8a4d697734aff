#include "plugin/search/assignment/portfolio.hpp"

#include <algorithm>
#include <atomic>
#include <future>
#include <numeric>
#include <utility>

namespace eligo::search {

namespace {

// Short turns keep easy problems quick, and long ones keep the caches warm.
constexpr Work shortest_turn = 100 * microsecond;
constexpr Work longest_turn = 20 * millisecond;
constexpr Work worth_a_thread = 500 * microsecond;

}  // namespace

Portfolio::Portfolio(LoadProblem problem, Record record, Crew workers)
    : problem_(std::move(problem)), record_(std::move(record)) {
  for (auto& worker : workers) {
    // The first worker has a head start, which is all that most problems need.
    const double wait = seats_.empty() ? 0 : worker->share() * microsecond * problem_.job_count();
    seats_.push_back({std::move(worker), -static_cast<Work>(wait)});
  }
}

void Portfolio::raise_bound(Ticks bound) { record_.bound = std::max(record_.bound, bound); }

Work Portfolio::round(std::uint32_t threads, const StopWatch& watch) {
  const Work turn = std::clamp(spent_ / 8, shortest_turn, longest_turn);
  double top_share = 0;
  for (const Seat& seat : seats_) top_share = std::max(top_share, seat.worker->share());
  for (Seat& seat : seats_) {
    seat.credit += static_cast<Work>(static_cast<double>(turn) * seat.worker->share() / top_share);
  }

  std::vector<Work> spent(seats_.size());
  if (threads == 1 || turn < worth_a_thread) {
    threads = 1;
    for (std::size_t i = 0; i < seats_.size(); ++i) spent[i] = take_turn(seats_[i], record_, watch);
  } else {
    std::vector<Record> records(seats_.size(), record_);
    std::atomic<std::size_t> next = 0;
    const auto serve = [&] {
      for (std::size_t i = next++; i < seats_.size(); i = next++) {
        spent[i] = take_turn(seats_[i], records[i], watch);
      }
    };
    std::vector<std::future<void>> helpers(std::min<std::size_t>(threads, seats_.size()) - 1);
    for (auto& helper : helpers) helper = std::async(std::launch::async, serve);
    serve();
    for (auto& helper : helpers) helper.get();
    for (Record& record : records) record_.merge(std::move(record));
  }
  const Work work =
      std::max(std::ranges::max(spent), std::reduce(spent.begin(), spent.end()) / threads);
  spent_ += work;
  return work;
}

Work Portfolio::take_turn(Seat& seat, Record& record, const StopWatch& watch) const {
  Meter meter(seat.credit, watch);
  while (!record.is_closed() && seat.worker->share() > 0 && !meter.exhausted()) {
    meter.charge(100);
    Findings findings = seat.worker->advance(record, meter);
    record.bound = std::max(record.bound, findings.bound);
    if (findings.schedule) record.merge(Record::of(problem_, std::move(*findings.schedule), 0));
  }
  seat.credit -= meter.spent();
  return meter.spent();
}

}  // namespace eligo::search
