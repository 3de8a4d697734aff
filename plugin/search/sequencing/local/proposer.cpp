#include "plugin/search/sequencing/local/proposer.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace eligo::search::sequencing {

namespace {

/// The place with the least added setup, found with no branch. It overlooks those whose bit is set.
class Cheapest {
 public:
  Cheapest(Position otherwise, std::uint64_t blinks) : least_(high | otherwise), blinks_(blinks) {}

  void offer(Position at, Ticks added) {
    const Ticks overlooked = static_cast<Ticks>(blinks_ >> at % 64 & 1) * high;
    least_ = std::min(least_, overlooked + added * places + at);
  }

  [[nodiscard]] Position place() const { return static_cast<Position>(least_ & (places - 1)); }

 private:
  static constexpr Ticks places = Ticks{1} << 26;  // tabulated setups have 31 bits
  static constexpr Ticks high = Ticks{1} << 61;

  Ticks least_;
  std::uint64_t blinks_;
};

}  // namespace

Proposer::Proposer(Lanes& lanes, const ToolQueues* tools, Random& random)
    : lanes_(lanes), tables_(lanes.tables()), tools_(tools), random_(random) {
  const Model& model = tables_.model();
  const bool has_setups = !model.rules().job_setups.empty();
  bool has_batches = false;
  for (Job job = 0; has_setups && job < model.job_count(); ++job) {
    has_batches = has_batches || tables_.jobs_of(tables_.kind(job)).size() > 1;
  }
  const bool has_choice = model.machine_count() > 1;
  const auto add = [&](bool suits, Draw draw, bool is_for_tools = false) {
    if (!suits) return;
    options_.push_back({draw, Length::one, is_for_tools});
    options_.push_back({draw, Length::few, is_for_tools});
    if (tables_.tabulates_setups()) options_.push_back({draw, Length::loose, is_for_tools});
    if (has_batches) options_.push_back({draw, Length::batch, is_for_tools});
  };
  add(true, &Proposer::shift);
  add(true, &Proposer::swap_within);
  add(has_choice, &Proposer::hand_over);
  add(has_choice, &Proposer::swap_between);
  add(has_batches, &Proposer::join_family);
  if (has_batches) options_.push_back({&Proposer::swap_alike, Length::one});
  if (!model.rules().dues.empty()) options_.push_back({&Proposer::meet_due, Length::one});
  add(tables_.tabulates_setups(), &Proposer::insert_cheaply);
  add(tables_.tabulates_setups() && has_choice, &Proposer::swap_cheaply);
  add(tools != nullptr, &Proposer::pass_rival, true);
  if (has_choice) options_.push_back({&Proposer::swap_tails, Length::one});
  if (!model.rules().optional.empty()) {
    options_.push_back({&Proposer::leave_out, Length::one});
    add(true, &Proposer::take_in);
  }
  reweigh();
}

const Move* Proposer::next() {
  const auto [lane, position] = lanes_.place(random_.below(tables_.model().job_count()));
  const Draw draw = options_[chosen_].draw;
  move_.count = 0;
  move_.not_before = 0;
  work_ += 30;
  const bool is_drawn = lane == lanes_.pool() ? hand_over(lanes_.draw_from_pool(position))
                                              : (this->*draw)(piece_at(lane, position));
  return is_drawn ? &move_ : nullptr;
}

void Proposer::reweigh() {
  double best = 0;
  for (const Option& option : options_) best = std::max(best, option.change / option.work);
  std::vector<double> sums;
  double sum = 0;
  constexpr double least_worth = 0.05;
  for (Option& option : options_) {
    const double worth = best > 0 ? option.change / option.work / best : 1;
    sums.push_back(sum += least_worth + worth);
    option.change *= 0.9;
    option.work = 0.9 * option.work + 100;
  }
  std::size_t option = 0;
  for (std::size_t i = 0; i < wheel_.size(); ++i) {
    while (sums[option] * static_cast<double>(wheel_.size()) < sum * static_cast<double>(i))
      ++option;
    wheel_[i] = static_cast<std::uint8_t>(option);
  }
}

/// The jobs from there on, or around there, as many as the option asks for.
Piece Proposer::piece_at(Machine lane, Position position) {
  const Lane& visits = lanes_[lane];
  Piece piece{lane, position, position + 1, true};
  const std::uint64_t bits = random_.next();
  if (options_[chosen_].length == Length::few) {
    const Position more = random_.below(Position{2} << bits % 4) + (move_.count == 0 ? 1 : 0);
    piece.end = std::min(piece.end + more, lanes_.end_of(lane));
  } else if (options_[chosen_].length == Length::loose) {
    // It ends where the lane closes up most cheaply.
    const Position last = std::min(position + (Position{4} << bits % 3), lanes_.end_of(lane) - 1);
    const Tables::Changeovers setup(tables_, lane);
    Cheapest cheapest(position + 1, bits >> 8 & bits >> 32);
    for (Position end = position + 1; end <= last; ++end) {
      cheapest.offer(end, setup(visits[position - 1].kind, visits[end].job) - visits[end].setup);
    }
    piece.end = cheapest.place();
    work_ += 2 * (last - position);
  } else if (options_[chosen_].length == Length::batch) {
    const auto is_alike = [&](Position i) { return visits[i].kind == visits[position].kind; };
    while (bits % 4 != 0 && piece.begin > 1 && is_alike(piece.begin - 1)) --piece.begin;
    while (bits % 4 != 1 && piece.end < visits.size() && is_alike(piece.end)) ++piece.end;
  }
  return piece;
}

/// From 1 to the lane's end. Each order of magnitude of the distance is as likely as the next.
Position Proposer::near(Machine lane, Position position) {
  const Position end = lanes_.end_of(lane);
  const Position reach = Position{2} << random_.below(static_cast<int>(std::bit_width(end)));
  const Position least = position > reach ? position - reach : 1;
  return least + random_.below(std::min(position + reach, end) - least + 1);
}

/// Of the first job that ends later.
Position Proposer::at_time(Machine lane, Ticks time) const {
  const Lane& visits = lanes_[lane];
  Position before = 0;
  for (Position rest = lanes_.end_of(lane); rest > 1; rest -= rest / 2) {
    before += visits[before + rest / 2].end <= time ? rest / 2 : 0;
  }
  return before + 1;
}

/// Where the piece adds the least setup to the lane of `gone`, once that has left. Now and then it
/// overlooks a place.
Position Proposer::cheapest_place(const Piece& piece, const Piece& gone) {
  constexpr Position reach = 24;
  const Machine lane = gone.lane;
  const Lane& visits = lanes_[lane];
  const Job first = lanes_[piece.lane][piece.begin].job;
  const Kind last = lanes_[piece.lane][piece.end - 1].kind;
  const Position begin = gone.begin > reach ? gone.begin - reach : 1;
  const Position end = std::min(gone.end + reach, lanes_.end_of(lane));
  const Tables::Changeovers setup(tables_, lane);
  Cheapest cheapest(gone.end, random_.next() & random_.next() & random_.next());
  const auto offer_between = [&](Position from, Position to) {
    for (Position at = from; at < to; ++at) {
      const Visit& next = visits[at];
      cheapest.offer(at, setup(visits[at - 1].kind, first) + setup(last, next.job) - next.setup);
    }
  };
  offer_between(begin, gone.begin);
  offer_between(gone.end + 1, end);
  if (end == visits.size() && gone.end < end) cheapest.offer(end, setup(visits.back().kind, first));
  if (piece.lane != lane) {
    const Kind before = visits[gone.begin - 1].kind;
    const Job next = gone.end < end ? visits[gone.end].job : first;
    const Ticks after = gone.end < end ? setup(last, next) - setup(before, next) : 0;
    cheapest.offer(gone.end, setup(before, first) + after);
  }
  work_ += 10 + 2 * (end - begin);
  return cheapest.place();
}

/// Its own lane if the draw fails.
Machine Proposer::other_lane(const Piece& piece) {
  const Job job = lanes_[piece.lane][piece.begin].job;
  const Machine lane = tables_.pick_machine(job, random_);
  return lane != piece.lane ? lane : tables_.pick_machine(job, random_);
}

/// Mostly at about the time at which the piece runs now.
Position Proposer::place_in(Machine lane, const Piece& piece) {
  const Visit& visit = lanes_[piece.lane][piece.begin];
  if (!visit.is_placed) {
    const Ticks fixed = tables_.model().fixed_start(visit.job);
    return fixed == never ? 1 + random_.below(lanes_.end_of(lane)) : at_time(lane, fixed);
  }
  const Position position = at_time(lane, visit.begin + random_.below(visit.end - visit.begin + 1));
  return random_.next() % 2 == 0 ? position : near(lane, position);
}

/// Of some job in the family of the piece's first.
Lanes::Place Proposer::place_of_alike(const Piece& piece) {
  const Job job = lanes_[piece.lane][piece.begin].job;
  return lanes_.place(random_.pick(tables_.jobs_of(tables_.kind(job))));
}

/// Adds the edit of a lane that loses `out` and gets `in` before the job that is now at `at`.
void Proposer::splice(const Piece& out, const Piece& in, Position at) {
  Edit& edit = move_.edits[move_.count++];
  edit.start(out.lane, std::min(at, out.begin));
  if (at > out.end) edit.add({out.lane, out.end, at});
  edit.add(in);
  if (at < out.begin) edit.add({out.lane, at, out.begin});
  edit.add({out.lane, std::max(at, out.end), lanes_.end_of(out.lane)});
}

/// The second may be empty.
bool Proposer::exchange(Piece first, Piece second) {
  move_.count = 0;
  if (first.lane != second.lane) {
    splice(first, second, first.begin);
    splice(second, first, second.begin);
    return true;
  }
  if (second.begin < first.end) std::swap(first, second);
  if (second.begin < first.end) return false;
  if (first.end == second.begin && (first.size() == 0 || second.size() == 0)) return false;
  Edit& edit = move_.edits[move_.count++];
  edit.start(first.lane, first.begin);
  edit.add(second);
  edit.add({first.lane, first.end, second.begin});
  edit.add(first);
  edit.add({first.lane, second.end, lanes_.end_of(first.lane)});
  return true;
}

bool Proposer::relocate(const Piece& piece, Machine lane, Position at) {
  return exchange(piece, {lane, at, at});
}

bool Proposer::shift(const Piece& piece) {
  const Position at = near(piece.lane, piece.begin);
  return relocate(piece, piece.lane,
                  at < piece.begin ? at : std::min(at + piece.size(), lanes_.end_of(piece.lane)));
}

bool Proposer::swap_within(const Piece& piece) {
  Position at = near(piece.lane, piece.begin);
  if (at >= piece.begin) at += piece.size();
  move_.count = 1;
  return at < lanes_.end_of(piece.lane) && exchange(piece, piece_at(piece.lane, at));
}

bool Proposer::hand_over(const Piece& piece) {
  const Machine lane = other_lane(piece);
  return relocate(piece, lane, place_in(lane, piece));
}

bool Proposer::swap_between(const Piece& piece) {
  const Machine lane = other_lane(piece);
  const Position at = place_in(lane, piece);
  move_.count = 1;
  return at < lanes_.end_of(lane) && exchange(piece, piece_at(lane, at));
}

bool Proposer::swap_tails(const Piece& piece) {
  const Machine lane = other_lane(piece);
  return lane != piece.lane && exchange({piece.lane, piece.begin, lanes_.end_of(piece.lane), true},
                                        {lane, place_in(lane, piece), lanes_.end_of(lane), true});
}

bool Proposer::join_family(const Piece& piece) {
  const auto [lane, at] = place_of_alike(piece);
  return lane != lanes_.pool() && relocate(piece, lane, at + random_.below(2U));
}

bool Proposer::swap_alike(const Piece& piece) {
  const auto [lane, at] = place_of_alike(piece);
  return lane != lanes_.pool() && exchange(piece, {lane, at, at + 1, true});
}

/// Goes where it would be just in time, from before or after.
bool Proposer::meet_due(const Piece& piece) {
  const Visit& visit = lanes_[piece.lane][piece.begin];
  const Machine lane = tables_.pick_machine(visit.job, random_);
  const Ticks due = lanes_.prices().jobs[visit.job].due;
  return relocate(piece, lane,
                  at_time(lane, lane == piece.lane && visit.end <= due ? due : due - visit.run));
}

bool Proposer::insert_cheaply(const Piece& piece) {
  const Machine lane = tables_.pick_machine(lanes_[piece.lane][piece.begin].job, random_);
  if (lane == piece.lane) return relocate(piece, lane, cheapest_place(piece, piece));
  const Position at = place_in(lane, piece);
  return relocate(piece, lane, cheapest_place(piece, {lane, at, at}));
}

bool Proposer::swap_cheaply(const Piece& piece) {
  const Machine lane = other_lane(piece);
  if (lane == piece.lane || lanes_.end_of(lane) == 1) return false;
  // Of a few jobs there, the one that loses least by coming here.
  std::pair best(never, Position{0});
  constexpr int draws = 5;
  for (int draw = 0; draw < draws; ++draw) {
    const Position at = 1 + random_.below(lanes_.end_of(lane) - 1);
    const Ticks run = tables_.run(lanes_[lane][at].job, piece.lane);
    if (run != Tables::ineligible) best = std::min(best, {run - lanes_[lane][at].run, at});
  }
  if (best.first == never) return false;
  move_.count = 1;
  const Piece other = piece_at(lane, best.second);
  move_.count = 0;
  splice(piece, other, cheapest_place(other, piece));
  splice(other, piece, cheapest_place(piece, other));
  return true;
}

/// Takes a tool just before or just after another job, on any machine.
bool Proposer::pass_rival(const Piece& piece) {
  const Visit& own = lanes_[piece.lane][piece.begin];
  const Visit& rival = lanes_.visit(tools_->pick_rival(own.job, random_));
  if (rival.job == own.job || !rival.is_placed) return false;
  move_.not_before = rival.begin + (rival.begin > own.begin ? 1 : 0);
  const Machine lane = random_.next() % 2 == 0 ? piece.lane : other_lane(piece);
  const Position at = at_time(lane, rival.begin > own.begin ? rival.end : rival.begin);
  if (relocate(piece, lane, at)) return true;
  splice(piece, piece, piece.begin);
  return true;
}

bool Proposer::leave_out(const Piece& piece) {
  const bool may_go = tables_.model().is_optional(lanes_[piece.lane][piece.begin].job);
  return may_go && relocate(piece, lanes_.pool(), lanes_.end_of(lanes_.pool()));
}

/// A job that was left out takes the piece's place.
bool Proposer::take_in(const Piece& piece) {
  const Position size = lanes_.end_of(lanes_.pool()) - 1;
  if (size == 0) return false;
  // Of a few, the first that may run there.
  for (int draw = 0; draw < 8; ++draw) {
    const Position at = 1 + random_.below(size);
    if (tables_.run(lanes_[lanes_.pool()][at].job, piece.lane) == Tables::ineligible) continue;
    return exchange(piece, lanes_.draw_from_pool(at));
  }
  return false;
}

}  // namespace eligo::search::sequencing
