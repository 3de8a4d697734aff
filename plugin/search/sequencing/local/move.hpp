// A change to the order, as the pieces from which one or two lanes are put together anew.
#pragma once

#include <array>
#include <cstdint>

#include <eligo/problem.hpp>

namespace eligo::search::sequencing {

/// A place in a lane. The first job is at 1.
using Position = std::uint32_t;

struct Piece {
  Machine lane = 0;
  Position begin = 0;
  Position end = 0;
  bool is_moved = false;  ///< Then it does not wait for the tools that it waited for.

  [[nodiscard]] Position size() const { return end - begin; }
};

/// The lane keeps its jobs before `from`, and goes on with the pieces.
struct Edit {
  Machine lane = 0;
  Position from = 0;
  std::uint32_t count = 0;
  std::array<Piece, 4> pieces;

  void start(Machine in, Position at) { lane = in, from = at, count = 0; }
  void add(const Piece& piece) {
    pieces[count] = piece;
    count += piece.begin < piece.end ? 1 : 0;
  }
};

struct Move {
  std::uint32_t count = 0;
  std::array<Edit, 2> edits;
  Ticks not_before = 0;  ///< When the moved jobs ask for their tools.
};

}  // namespace eligo::search::sequencing
