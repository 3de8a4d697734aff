#include "plugin/search/sequencing/local/lanes.hpp"

#include <algorithm>
#include <utility>

namespace eligo::search::sequencing {

Lanes::Lanes(const Tables& tables, Prices prices, std::span<const Booking> bookings)
    : tables_(&tables), prices_(std::move(prices)) {
  const Model& model = tables.model();
  for (Machine m = 0; m < model.machine_count(); ++m) {
    stations_.push_back(
        {m, tables.hours(m), model.breaks(m), model.available_until(m), prices_.past_target});
    lanes_.push_back({{.kind = tables.first_kind(m),
                       .end = model.available_from(m),
                       .open = stations_[m].open_before(model.available_from(m))}});
  }
  stations_.push_back({no_machine, nullptr, Breaks::pause, -1, 0});
  lanes_.push_back({{}});
  places_.resize(model.job_count());
  lane_totals_.resize(lanes_.size());
  load(bookings);
}

void Lanes::load(std::span<const Booking> bookings) {
  const Tables& tables = *tables_;
  const Model& model = tables.model();
  for (Lane& lane : lanes_) lane.resize(1);
  std::vector<bool> is_booked(model.job_count());
  for (const Booking& one : bookings) {
    lanes_[one.machine].push_back({.job = one.job, .gate = one.setup_start, .end = one.end});
    is_booked[one.job] = true;
  }
  Random random(0);
  for (Job job = 0; job < model.job_count(); ++job) {
    if (is_booked[job]) continue;
    const Machine lane = model.is_optional(job) ? pool() : tables.pick_machine(job, random);
    lanes_[lane].push_back(
        {.job = job, .end = std::min(model.fixed_start(job), model.deadline(job))});
  }
  for (Machine lane = 0; lane <= pool(); ++lane) {
    Lane& visits = lanes_[lane];
    std::ranges::stable_sort(visits.begin() + 1, visits.end(), {}, &Visit::end);
    for (Position i = 1; i < visits.size(); ++i) {
      if (lane != pool()) visits[i].run = tables.run(visits[i].job, lane);
      if (model.tools(visits[i].job).empty()) visits[i].gate = 0;
      time_visit(lane, visits[i - 1], visits[i]);
    }
    add_up(lane, 1);
  }
}

void Lanes::save(std::vector<Booking>& bookings) const {
  bookings.clear();
  for (Machine lane = 0; lane < pool(); ++lane) {
    for (const Visit& visit : lanes_[lane]) {
      if (visit.is_placed)
        bookings.push_back({visit.job, lane, visit.begin, visit.begin, visit.end});
    }
  }
}

Ticks Lanes::makespan() const {
  Ticks last = tables_->model().least_makespan();
  for (const Lane& lane : lanes_) {
    if (std::ranges::any_of(lane, &Visit::is_placed)) last = std::max(last, lane.back().end);
  }
  return last;
}

void Lanes::set_target(Ticks target) {
  prices_.target = target;
  recount();
}

void Lanes::set_guide(double guide) {
  prices_.guide = guide;
  recount();
}

void Lanes::set_job_prices(std::vector<JobPrices> jobs) {
  prices_.jobs = std::move(jobs);
  for (Machine lane = 0; lane <= pool(); ++lane) {
    Lane& visits = lanes_[lane];
    for (Position i = 1; i < visits.size(); ++i) time_visit(lane, visits[i - 1], visits[i]);
    add_up(lane, 1);
  }
}

void Lanes::lean_on_late_lanes() {
  constexpr double rise = 1.1;
  constexpr double fall = 0.98;
  constexpr double dearest = 45;
  for (Machine lane = 0; lane < pool(); ++lane) {
    double& price = stations_[lane].past_target;
    price = std::clamp(price * (lane_totals_[lane].past_target > 0 ? rise : fall), 1.0, dearest);
  }
  recount();
}

void Lanes::recount() {
  totals_ = {};
  std::ranges::fill(lane_totals_, Totals{});
  for (Machine lane = 0; lane <= pool(); ++lane) count(lane);
}

double Lanes::change(const Move& move, double allowance) const {
  if (!prices_.rigid) return price_move<false, false>(move, allowance);
  const double at_least = price_move<true, true>(move, allowance);
  if (at_least == too_dear || !prices_.ends_matter) return at_least;
  return price_move<true, false>(move, allowance);
}

bool Lanes::apply(const Move& move) {
  for (std::uint32_t i = 0; i < move.count; ++i) {
    const Edit& edit = move.edits[i];
    Lane& tail = tails_[i];
    tail.assign(1, lanes_[edit.lane][edit.from - 1]);
    for (const Piece& piece : std::span(edit.pieces).first(edit.count)) {
      for (Position k = piece.begin; k < piece.end; ++k) {
        Visit& visit = tail.emplace_back(lanes_[piece.lane][k]);
        if (piece.lane != edit.lane && edit.lane != pool()) {
          visit.run = tables_->run(visit.job, edit.lane);
          if (visit.run == Tables::ineligible) return false;
        }
        const Visit& before = tail.end()[-2];
        const Visit& was_before = lanes_[piece.lane][k - 1];
        if (piece.is_moved) {
          visit.gate = move.not_before;
        } else if (piece.lane == edit.lane && before.end == was_before.end &&
                   before.kind == was_before.kind) {
          continue;
        }
        time_visit(edit.lane, before, visit);
      }
    }
  }
  for (std::uint32_t i = 0; i < move.count; ++i) {
    const Edit& edit = move.edits[i];
    lanes_[edit.lane].resize(edit.from);
    lanes_[edit.lane].insert(lanes_[edit.lane].end(), tails_[i].begin() + 1, tails_[i].end());
    add_up(edit.lane, edit.from);
  }
  return true;
}

Piece Lanes::draw_from_pool(Position position) {
  Lane& visits = lanes_[pool()];
  const Position last = end_of(pool()) - 1;
  const double total = visits[last].prices;
  std::swap(visits[position], visits[last]);
  for (const Position at : {position, last}) places_[visits[at].job] = {pool(), at};
  // The other sums are never read.
  visits[last].prices = total;
  visits[last - 1].prices = total - visits[last].price;
  return {pool(), last, last + 1, true};
}

bool Lanes::retime(Job job, Ticks gate) {
  const auto [lane, position] = places_[job];
  Visit& visit = lanes_[lane][position];
  const Visit& before = lanes_[lane][position - 1];
  const std::pair old(visit.end, visit.kind);
  visit.gate = gate;
  time_visit(lane, before, visit);
  return old != std::pair(visit.end, visit.kind);
}

void Lanes::settle(Machine lane, Position from) { add_up(lane, from); }

void Lanes::restore(Machine lane, Position from, const Lane& tail) {
  Lane& visits = lanes_[lane];
  visits.resize(from);
  visits.insert(visits.end(), tail.rbegin(), tail.rend());
  for (Position i = from; i < visits.size(); ++i) places_[visits[i].job] = {lane, i};
  count(lane);
}

template <bool rigid>
inline Lanes::Step Lanes::step(const Station& station, Job job, Ticks free_at, Ticks open,
                               Ticks gate, Ticks setup, Ticks run) const {
  const JobPrices& prices = prices_.jobs[job];
  Span span{free_at, free_at + setup + run};
  Ticks open_after = span.end;
  if constexpr (!rigid) {
    const Ticks from = std::max(free_at, gate);
    const Ticks begin = std::max(from, prices.ready - setup);
    if (station.hours == nullptr) {
      open_after = begin + setup + run;
      span = {begin, open_after};
    } else if (run == 0 || station.breaks == Breaks::unattended) {
      span.end = never;
    } else if (station.breaks == Breaks::pause) {
      open_after = gate > free_at ? station.hours->open_before(gate) : open;
      span = station.hours->pausing(open_after, prices.ready, setup, run);
    } else {
      span = station.hours->unbroken(open_after, begin, setup + run);
    }
  }
  if (span.end > std::min(prices.limit, station.until)) [[unlikely]] {
    const bool is_known = span.end != never && prices.limit >= 0;
    if (!is_known || !tables_->model().is_optional(job)) {
      return exact_step(station, job, free_at, gate, setup, run);
    }
    return {free_at, free_at, open, prices.left_out, false};
  }
  return {span.begin, span.end, open_after, job_price(station.machine, job, setup, span.end), true};
}

Lanes::Step Lanes::exact_step(const Station& station, Job job, Ticks free_at, Ticks gate,
                              Ticks setup, Ticks run) const {
  const Model& model = tables_->model();
  const JobPrices& prices = prices_.jobs[job];
  const Step left_out{free_at, free_at, station.open_before(free_at), prices.left_out, false};
  if (station.machine == no_machine) return left_out;
  work_ += 30;
  const auto timing = model.calendar(station.machine)
                          .fit(station.breaks, std::max(free_at, gate), prices.ready, setup, run);
  if (!timing) return left_out;
  const Ticks limit = std::min({model.deadline(job), station.until, max_ticks});
  const Ticks overdue = std::max(
      {Ticks{0}, timing->end - limit, timing->start - std::min(model.fixed_start(job), max_ticks)});
  if (overdue > 0 && model.is_optional(job)) return left_out;
  const double price = job_price(station.machine, job, setup, timing->end);
  return {timing->setup_start, timing->end, station.open_before(timing->end),
          price + prices_.overdue * static_cast<double>(overdue), true};
}

inline double Lanes::job_price(Machine machine, Job job, Ticks setup, Ticks end) const {
  const JobPrices& prices = prices_.jobs[job];
  double price = prices.tardy * static_cast<double>(std::max<Ticks>(0, end - prices.due));
  if (prices_.only_tardy) return price;
  const Model& model = tables_->model();
  price += prices_.setup * static_cast<double>(setup) + (end > prices.due ? prices.late : 0);
  if (prices.flow > 0) price += prices.flow * static_cast<double>(end - model.release(job));
  if (prices_.unpreferred > 0 && !model.prefers(job, machine)) price += prices_.unpreferred;
  if (prices_.moved > 0 && model.moves(job, machine)) price += prices_.moved;
  return price;
}

inline double Lanes::end_price(Machine lane, Ticks end, Ticks open, bool is_used) const {
  const Ticks past = is_used ? std::max<Ticks>(0, end - prices_.target) : 0;
  return prices_.guide * static_cast<double>(open) +
         stations_[lane].past_target * static_cast<double>(past);
}

template <bool rigid, bool by_tangent>
inline double Lanes::price_edit(const Edit& edit, Ticks not_before, double allowance) const {
  const Station& station = stations_[edit.lane];
  const Lane& own = lanes_[edit.lane];
  Ticks end = own[edit.from - 1].end;
  Ticks open = own[edit.from - 1].open;
  Kind kind = own[edit.from - 1].kind;
  double price = 0;
  const double old_end_price = lane_totals_[edit.lane].all - lane_totals_[edit.lane].jobs;
  Work steps = 0;
  for (std::uint32_t p = 0; p < edit.count; ++p) {
    const Piece& piece = edit.pieces[p];
    const Visit* visit = &lanes_[piece.lane][piece.begin];
    const Visit* const last = visit + piece.size() - 1;
    const bool is_own = piece.lane == edit.lane;
    const bool is_machine = rigid || station.machine != no_machine;
    for (; visit <= last; ++visit, ++steps) {
      Ticks setup = visit->setup;
      Ticks run = visit->run;
      if (is_machine && (!is_own || kind != visit[-1].kind)) {
        setup = tables_->setup(visit->job, edit.lane, kind);
        if (!is_own) run = tables_->run(visit->job, edit.lane);
        if (run == Tables::ineligible) return too_dear;
      }
      const Step next = step<rigid>(station, visit->job, end, open,
                                    piece.is_moved ? not_before : visit->gate, setup, run);
      end = next.end;
      open = next.open;
      price += next.price;
      if (next.is_placed) kind = tables_->kind(visit->job);
      if (!is_own || (!rigid && (piece.is_moved || kind != visit->kind))) continue;

      const Ticks delay = end - visit->end;
      const double rest = last->prices - visit->prices;
      if (by_tangent || delay == 0) {
        price += rest + static_cast<double>(delay) * (last->slopes - visit->slopes);
        end = std::min(last->end + delay, max_ticks);
        open = last->open;
        kind = last->kind;
        break;
      }
      const double at_least = delay < 0 ? 0 : rest + (last == &own.back() ? old_end_price : 0);
      if (price + at_least > allowance) {
        work_ += steps * (rigid ? 3 : 8);
        return too_dear;
      }
    }
  }
  work_ += 10 + steps * (rigid ? 3 : 8);
  return price + end_price(edit.lane, end, rigid ? end : open, edit.from > 1 || edit.count > 0);
}

template <bool rigid, bool by_tangent>
double Lanes::price_move(const Move& move, double allowance) const {
  double change = 0;
  for (std::uint32_t i = 0; i < move.count; ++i) {
    const Edit& edit = move.edits[i];
    change += lanes_[edit.lane][edit.from - 1].prices - lane_totals_[edit.lane].all;
  }
  for (std::uint32_t i = 0; i < move.count && change <= allowance; ++i) {
    change += price_edit<rigid, by_tangent>(move.edits[i], move.not_before, allowance - change);
  }
  if (change > allowance) return too_dear;
  return change;
}

inline void Lanes::time_visit(Machine lane, const Visit& before, Visit& visit) const {
  visit.setup = lane == pool() ? 0 : tables_->setup(visit.job, lane, before.kind);
  const Step next = step<false>(stations_[lane], visit.job, before.end, before.open, visit.gate,
                                visit.setup, visit.run);
  visit.kind = next.is_placed ? tables_->kind(visit.job) : before.kind;
  visit.begin = next.begin;
  visit.end = next.end;
  visit.open = next.open;
  visit.price = next.price;
  visit.is_placed = next.is_placed;
  work_ += 12;
}

void Lanes::add_up(Machine lane, Position from) {
  Lane& visits = lanes_[lane];
  for (Position i = from; i < visits.size(); ++i) {
    Visit& visit = visits[i];
    const JobPrices& prices = prices_.jobs[visit.job];
    visit.prices = visits[i - 1].prices + visit.price;
    if (prices_.rigid) {
      const bool is_overdue = visit.end > std::min(prices.limit, stations_[lane].until);
      visit.slopes = visits[i - 1].slopes + prices.flow +
                     (visit.end > prices.due ? prices.tardy : 0) +
                     (is_overdue ? prices_.overdue : 0);
    }
    places_[visit.job] = {lane, i};
  }
  work_ += 10 + 3 * static_cast<Work>(visits.size() - from);
  count(lane);
}

void Lanes::count(Machine lane) {
  const Visit& last = lanes_[lane].back();
  const bool is_used = end_of(lane) > 1;
  const Totals now{last.prices,
                   is_used ? static_cast<double>(std::max<Ticks>(0, last.end - prices_.target)) : 0,
                   last.prices + end_price(lane, last.end, last.open, is_used)};
  Totals& before = lane_totals_[lane];
  totals_.jobs += now.jobs - before.jobs;
  totals_.past_target += now.past_target - before.past_target;
  totals_.all += now.all - before.all;
  before = now;
}

}  // namespace eligo::search::sequencing
