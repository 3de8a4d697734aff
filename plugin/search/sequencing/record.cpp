#include "plugin/search/sequencing/record.hpp"

#include <algorithm>
#include <utility>

namespace eligo::search::sequencing {

Record::Record(const Model& model) : score(score_of(model, {})), bounds(model.goals().size()) {}

bool Record::offer(const Model& model, std::vector<Booking> others) {
  Score other_score = score_of(model, others);
  if (other_score >= score) return false;
  bookings = std::move(others);
  score = std::move(other_score);
  return true;
}

void Record::raise_bound(std::size_t goal, Cost bound) {
  bounds[goal] = std::max(bounds[goal], bound);
}

void Record::merge(const Record& other) {
  if (other.score < score) {
    bookings = other.bookings;
    score = other.score;
  }
  for (std::size_t goal = 0; goal < bounds.size(); ++goal) raise_bound(goal, other.bounds[goal]);
  if (conflict.empty()) conflict = other.conflict;
}

std::size_t Record::open_goal() const {
  std::size_t goal = 0;
  while (has_plan() && goal < bounds.size() && score.values[goal] <= bounds[goal]) ++goal;
  return goal;
}

}  // namespace eligo::search::sequencing
