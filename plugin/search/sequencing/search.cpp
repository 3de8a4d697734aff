#include "plugin/search/sequencing/search.hpp"

#include <algorithm>
#include <future>
#include <memory>
#include <vector>

#include "plugin/search/sequencing/local/annealer.hpp"
#include "plugin/search/sequencing/local/tool_order.hpp"
#include "plugin/search/sequencing/proof/provers.hpp"

namespace eligo::search::sequencing {

namespace {

constexpr Work longest_round = 25 * millisecond;
constexpr Work longest_slice = 2 * millisecond;
constexpr Work worth_a_thread = 4 * millisecond;
constexpr double most_for_provers = 0.8;
constexpr Work growth = 10;
constexpr double share_of_later_goals = 0.06;

/// Well past the end of any plan that the search will look at.
Ticks far_ahead(const Record& record) {
  Ticks last = 0;
  for (const Booking& booking : record.bookings) last = std::max(last, booking.end);
  return std::min(4 * last + 1, max_ticks);
}

class Search {
 public:
  Search(const Model& model, Record& record, const Options& options, std::optional<Work> budget,
         const std::function<void()>& report_progress)
      : model_(model),
        record_(record),
        options_(options),
        watch_(options),
        counts_work_(budget.has_value()),
        budget_(budget.value_or(as_work(options.time_limit.value_or(0)))),
        report_progress_(report_progress),
        random_(options.seed),
        tables_(model, far_ahead(record)),
        can_anneal_(ToolQueues::fit_in_memory(model)) {
    for (std::uint32_t i = 0; i < options.threads && ToolOrder::suits(model); ++i) {
      seats_.push_back({std::make_unique<ToolOrder>(model, random_.next())});
    }
    for (auto& prover : provers_for(model)) seats_.push_back({std::move(prover)});
  }

  StopReason run() {
    const auto jobs = static_cast<double>(model_.job_count());
    // Past this, several passes find more than one long one.
    const auto longest = static_cast<Work>(std::min(300e3 * jobs * jobs, 1e18));
    Work length = static_cast<Work>(std::min(300 * jobs * jobs + 1e5, 1e18));
    while (!is_over()) {
      const Work left = budget_ - now();
      const Work next = std::min(length, longest / growth) * growth;
      pass(length + next / 2 > left ? left : length);
      length = next;
    }
    if (record_.is_closed()) return StopReason::finished;
    return watch_.reason().value_or(counts_work_ ? StopReason::work_limit : StopReason::time_limit);
  }

 private:
  struct Seat {
    std::unique_ptr<Prover> prover;
    Work credit = 0;
    double share = 0;
  };

  struct Hand {
    Record record;
    std::uint64_t seed = 0;
    std::unique_ptr<Annealer> annealer{};
    std::vector<Seat*> seats{};
    double shares = 0;
    Work spent = 0;
    Work annealed = 0;
  };

  /// One goal's part of a pass, and of that the round at hand.
  struct Stint {
    std::size_t goal;
    Work begin;
    Work end;
    Work round_begin = 0;
    Work round_end = 0;
  };

  static Work as_work(double seconds) { return static_cast<Work>(std::min(seconds, 1e9) * 1e9); }

  /// Under a time limit the clock is the measure, and otherwise the count of work.
  [[nodiscard]] Work now(Work since_round = 0) const {
    return counts_work_ ? spent_ + since_round : as_work(watch_.elapsed());
  }

  [[nodiscard]] bool is_over() const {
    return record_.is_closed() || now() >= budget_ || watch_.reason();
  }

  [[nodiscard]] bool is_open(std::size_t goal) const {
    return record_.score.values[goal] > record_.bounds[goal];
  }

  void pass(Work length) {
    const Work end = now() + length;
    if (!record_.has_plan()) anneal(0, end);
    const std::size_t goals = model_.goals().size();
    for (std::size_t goal = 0; goal < goals && record_.has_plan() && !is_over(); ++goal) {
      bool is_last = true;
      for (std::size_t later = goal + 1; later < goals; ++later) is_last &= !is_open(later);
      const double kept = is_last ? 0 : goal == record_.open_goal() ? share_of_later_goals : 0.4;
      if (is_open(goal))
        anneal(goal, end - static_cast<Work>(kept * static_cast<double>(end - now())));
    }
  }

  void anneal(std::size_t goal, Work end) {
    Stint stint{goal, now(), end};
    const Work length = end - stint.begin;
    std::vector<Hand> hands;
    for (std::uint32_t i = 0; i < (length < worth_a_thread ? 1 : options_.threads); ++i) {
      hands.push_back({record_, random_.next()});
    }
    const bool had_plan = record_.has_plan();
    do {
      stint.round_begin = now();
      stint.round_end = std::min(end, now() + std::min(length / 4 + 1, longest_round));
      round(hands, stint);
      report_progress_();
    } while (now() < end && !is_over() && (had_plan ? is_open(goal) : !record_.has_plan()));
    if (const Work took = now() - stint.begin; took > worth_a_thread) {
      pace_ = std::max(0.1, static_cast<double>(hands[0].annealed) / static_cast<double>(took));
    }
  }

  void round(std::vector<Hand>& hands, const Stint& stint) {
    for (Hand& hand : hands) hand.seats.clear(), hand.shares = 0;
    for (Seat& seat : seats_) {
      seat.share = seat.prover->share(record_);
      if (seat.share == 0) continue;
      Hand& hand = *std::ranges::min_element(hands, {}, &Hand::shares);
      hand.seats.push_back(&seat);
      hand.shares += seat.share;
    }
    std::vector<std::future<void>> helpers;
    for (std::size_t i = 1; i < hands.size(); ++i) {
      helpers.push_back(std::async(std::launch::async, [&, i] { work(hands[i], stint); }));
    }
    work(hands[0], stint);
    for (auto& helper : helpers) helper.get();
    for (const Hand& hand : hands) record_.merge(hand.record);
    for (Hand& hand : hands) hand.record.merge(record_);
    spent_ += std::ranges::max_element(hands, {}, &Hand::spent)->spent + microsecond;
  }

  /// A step that overruns the credit is paid back in later rounds.
  void prove(Hand& hand, Seat& seat) const {
    while (seat.credit > 0 && !hand.record.is_closed() && !watch_.reason() &&
           seat.prover->share(hand.record) > 0) {
      const Work begin = now(hand.spent);
      Meter meter(std::min(seat.credit, longest_slice), watch_);
      seat.prover->advance(hand.record, meter);
      hand.spent += meter.spent() + microsecond;
      seat.credit -= now(hand.spent) - begin;
    }
    seat.credit = std::min<Work>(0, seat.credit);
  }

  void work(Hand& hand, const Stint& stint) const {
    hand.spent = 0;
    const auto round = static_cast<double>(stint.round_end - stint.round_begin);
    const double scale = std::min(1.0, most_for_provers / hand.shares);
    for (Seat* seat : hand.seats) {
      seat->credit += static_cast<Work>(round * seat->share * scale);
      prove(hand, *seat);
    }
    if (!can_anneal_) hand.spent = std::max(hand.spent, stint.round_end - stint.round_begin);
    if (!can_anneal_ || hand.record.is_closed() || watch_.reason()) return;
    const Work length = std::max<Work>(1, stint.end - stint.begin);
    if (!hand.annealer) {
      hand.annealer = std::make_unique<Annealer>(
          tables_, hand.record, stint.goal,
          static_cast<Work>(pace_ * static_cast<double>(length)) + 1, hand.seed);
    }
    for (Work time = 0; (time = now(hand.spent)) < stint.round_end && !watch_.reason();) {
      Meter meter(std::min(length / 64 + 1, millisecond / 4), watch_);
      const auto done = static_cast<double>(time - stint.begin);
      hand.annealer->advance(done / static_cast<double>(length), meter);
      hand.spent += meter.spent();
      hand.annealed += meter.spent();
    }
    hand.spent += hand.annealer->report(hand.record);
  }

  const Model& model_;
  Record& record_;
  const Options& options_;
  StopWatch watch_;
  bool counts_work_;
  Work budget_;
  Work spent_ = 0;
  double pace_ = 0.7;  // The annealer's work in a unit of now(). It plans its cooling by that.
  const std::function<void()>& report_progress_;
  Random random_;
  Tables tables_;
  bool can_anneal_;
  std::vector<Seat> seats_;
};

}  // namespace

StopReason improve(const Model& model, Record& record, const Options& options,
                   std::optional<Work> budget, const std::function<void()>& report_progress) {
  return Search(model, record, options, budget, report_progress).run();
}

}  // namespace eligo::search::sequencing
