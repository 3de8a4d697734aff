// Draws moves. Each kind is drawn as often as it has lately paid for its work, so a shop gets the
// moves that suit it without anyone's choosing them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "plugin/search/sequencing/local/lanes.hpp"
#include "plugin/search/sequencing/local/tool_queues.hpp"

namespace eligo::search::sequencing {

class Proposer {
 public:
  /// `tools` may be null.
  Proposer(Lanes& lanes, const ToolQueues* tools, Random& random);

  /// The kind of the next moves. Many of one kind in a row spare the processor its guesses.
  void choose() { chosen_ = wheel_[random_.next() % wheel_.size()]; }

  /// Null if the draw came to nothing.
  const Move* next();

  /// Whether these moves' worth lies in the tools, which Lanes::change does not see.
  [[nodiscard]] bool is_for_tools() const { return options_[chosen_].is_for_tools; }

  /// What the moves of the chosen kind cost, and how much they changed the price.
  void learn(Work work, double change) {
    options_[chosen_].work += static_cast<double>(work);
    options_[chosen_].change += change;
  }

  void reweigh();

  Work take_work() { return std::exchange(work_, 0); }

 private:
  enum class Length { one, few, batch, loose };
  using Draw = bool (Proposer::*)(const Piece&);

  struct Option {
    Draw draw;
    Length length;
    bool is_for_tools = false;
    double work = 1000;
    double change = 0;
  };

  [[nodiscard]] Piece piece_at(Machine lane, Position position);
  [[nodiscard]] Position near(Machine lane, Position position);
  [[nodiscard]] Position at_time(Machine lane, Ticks time) const;
  [[nodiscard]] Position cheapest_place(const Piece& piece, const Piece& gone);
  [[nodiscard]] Machine other_lane(const Piece& piece);
  [[nodiscard]] Position place_in(Machine lane, const Piece& piece);
  [[nodiscard]] Lanes::Place place_of_alike(const Piece& piece);

  void splice(const Piece& out, const Piece& in, Position at);
  bool exchange(Piece first, Piece second);
  bool relocate(const Piece& piece, Machine lane, Position at);

  bool shift(const Piece& piece);
  bool swap_within(const Piece& piece);
  bool hand_over(const Piece& piece);
  bool swap_between(const Piece& piece);
  bool swap_tails(const Piece& piece);
  bool join_family(const Piece& piece);
  bool swap_alike(const Piece& piece);
  bool meet_due(const Piece& piece);
  bool insert_cheaply(const Piece& piece);
  bool swap_cheaply(const Piece& piece);
  bool pass_rival(const Piece& piece);
  bool leave_out(const Piece& piece);
  bool take_in(const Piece& piece);

  Lanes& lanes_;
  const Tables& tables_;
  const ToolQueues* tools_;
  Random& random_;
  std::vector<Option> options_;
  std::array<std::uint8_t, 1024> wheel_{};
  std::size_t chosen_ = 0;
  Move move_;
  Work work_ = 0;
};

}  // namespace eligo::search::sequencing
