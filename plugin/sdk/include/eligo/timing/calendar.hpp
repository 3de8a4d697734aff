// When a machine is open, and how a setup and a run fit into that.
//
// Time is cut into pieces that are open, closed, or follow the repeating pattern, so nothing is
// unrolled: a query costs two binary searches, however far ahead it looks.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <eligo/rules.hpp>
#include <eligo/timing/spans.hpp>

namespace eligo {

struct Timing {
  Ticks setup_start = 0;
  Ticks start = 0;
  Ticks end = 0;
};

/// Every calendar closes for good at max_ticks. Times given to it are not negative.
class Calendar {
 public:
  /// Always open.
  Calendar() : Calendar(0, {}, {{0, max_ticks}}, {}) {}

  Calendar(Ticks period, std::vector<Span> each_period, std::vector<Span> once,
           std::vector<Span> downtime)
      : pattern_(period, std::move(each_period)), downtime_(detail::joined(std::move(downtime))) {
    if (pattern_.always_open()) once = {{0, max_ticks}};
    once = detail::joined(std::move(once));
    std::vector<Ticks> cuts{0, max_ticks};
    for (const auto* spans : {&once, &downtime_}) {
      for (const Span span : *spans) cuts.insert(cuts.end(), {span.begin, span.end});
    }
    std::sort(cuts.begin(), cuts.end());
    for (const Ticks cut : cuts) {
      Kind kind = pattern_.never_open() ? Kind::closed : Kind::patterned;
      if (detail::covers(once, cut)) kind = Kind::open;
      if (cut == max_ticks || detail::covers(downtime_, cut)) kind = Kind::closed;
      if (!pieces_.empty() && pieces_.back().kind == kind) continue;
      const Ticks open = pieces_.empty() ? 0 : open_before(cut);
      pieces_.push_back({cut, open, open - own_clock(kind, cut), kind});
    }
  }

  [[nodiscard]] bool always_open() const {
    return pieces_[0].kind == Kind::open && pieces_[1].begin == max_ticks;
  }

  /// Ascending, with gaps between them.
  [[nodiscard]] std::span<const Span> downtime() const { return downtime_; }

  /// The open time between 0 and `time`.
  [[nodiscard]] Ticks open_before(Ticks time) const {
    const Piece& piece = *piece_at(time);
    return piece.offset + own_clock(piece.kind, time);
  }

  /// The moment at which work goes on after so much open time, or `never`.
  [[nodiscard]] Ticks resume_after(Ticks open) const {
    const auto next = std::partition_point(pieces_.begin(), pieces_.end(),
                                           [&](const Piece& p) { return p.open_before <= open; });
    if (next == pieces_.end()) return never;
    const Piece& piece = next[-1];
    return piece.kind == Kind::open ? open - piece.offset : pattern_.moment(open - piece.offset);
  }

  /// The first moment by which so much open time has passed, or `never`.
  [[nodiscard]] Ticks reach(Ticks open) const {
    if (open == 0) return 0;
    const Ticks last = resume_after(open - 1);
    return last == never ? never : last + 1;
  }

  /// From `time` on, the first stretch that is open for at least `length`, up to its closing. With
  /// no length, a closing moment counts as open.
  [[nodiscard]] std::optional<Span> open_from(Ticks time, Ticks length) const {
    if (length == 0 && time > 0 && close_from(time - 1) >= time)
      return Span{time, close_from(time)};
    while ((time = resume_after(open_before(time))) != never) {
      const Span span{time, close_from(time)};
      if (span.end - span.begin >= length) return span;
      time = span.end;
      if (const Piece* piece = piece_at(time);
          piece->kind == Kind::patterned && length > pattern_.longest()) {
        time = std::max(time, piece[1].begin - pattern_.longest());
      }
    }
    return std::nullopt;
  }

  /// The earliest times at which the setup begins from `free_at` on and the run from `release` on.
  /// They never fall as either rises.
  [[nodiscard]] std::optional<Timing> fit(Breaks breaks, Ticks free_at, Ticks release, Ticks setup,
                                          Ticks run) const {
    if (breaks == Breaks::pause)
      return fit_pausing(free_at, std::max(free_at, release), setup, run);
    const bool avoids = breaks == Breaks::avoid;
    Ticks from = std::max(free_at, release - setup);
    while (const auto span = open_from(from, avoids ? setup + run : setup)) {
      const Timing timing{span->begin, span->begin + setup, span->begin + setup + run};
      if (timing.end > max_ticks) break;
      const Span* const down = detail::first_ending_after(downtime_, timing.start);
      if (down == nullptr || down->begin >= timing.end) return timing;
      from = down->end;
    }
    return std::nullopt;
  }

 private:
  enum class Kind { closed, open, patterned };

  struct Piece {
    Ticks begin;
    Ticks open_before;
    Ticks offset;  // from its kind's own clock to the calendar's open time
    Kind kind;
  };

  [[nodiscard]] Ticks own_clock(Kind kind, Ticks time) const {
    return kind == Kind::patterned ? pattern_.open_before(time) : kind == Kind::open ? time : 0;
  }

  [[nodiscard]] const Piece* piece_at(Ticks time) const {
    return &std::partition_point(pieces_.begin(), pieces_.end(),
                                 [&](const Piece& p) { return p.begin <= time; })[-1];
  }

  [[nodiscard]] Ticks close_from(Ticks time) const {
    for (const Piece* piece = piece_at(time); piece->kind != Kind::closed;
         time = (++piece)->begin) {
      if (piece->kind == Kind::open) continue;
      if (const Ticks close = pattern_.close_from(time); close < piece[1].begin) return close;
    }
    return time;
  }

  [[nodiscard]] std::optional<Timing> fit_pausing(Ticks free_at, Ticks release, Ticks setup,
                                                  Ticks run) const {
    const Ticks set_up = open_before(free_at) + setup;
    Ticks open = std::max(set_up, open_before(release));
    Timing timing;
    if (run > 0) {
      timing = {0, resume_after(open), reach(open + run)};
      if (timing.end == never) return std::nullopt;
    } else {
      const auto span = open_from(std::min(std::max(release, reach(set_up)), max_ticks + 1), 0);
      if (!span) return std::nullopt;
      timing = {0, span->begin, span->begin};
      open = open_before(timing.start);
    }
    timing.setup_start = setup > 0 ? resume_after(open - setup) : timing.start;
    return timing;
  }

  detail::Pattern pattern_;
  std::vector<Span> downtime_;
  std::vector<Piece> pieces_;
};

}  // namespace eligo
