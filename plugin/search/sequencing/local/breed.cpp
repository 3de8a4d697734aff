#include "plugin/search/sequencing/local/breed.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace eligo::search::sequencing {

namespace {

/// For each job, the one before it on its machine. `jobs` if none is, and more if it is left out.
std::vector<Job> forerunners(const Plan& plan, Job jobs) {
  std::vector<Job> before(jobs, jobs + 1);
  const Booking* last = nullptr;
  for (const Booking& booking : plan.bookings) {
    before[booking.job] = last != nullptr && last->machine == booking.machine ? last->job : jobs;
    last = &booking;
  }
  return before;
}

Job differences(const std::vector<Job>& one, const std::vector<Job>& other) {
  return std::inner_product(one.begin(), one.end(), other.begin(), Job{0}, std::plus(),
                            std::not_equal_to());
}

}  // namespace

Breed::Breed(Job jobs, std::size_t size)
    : jobs_(jobs), size_(std::clamp<std::size_t>(size, 1, 64)) {}

void Breed::admit(Plan plan) {
  if (plan.price == too_dear) return;
  const auto own = forerunners(plan, jobs_);
  Plan* rival = nullptr;
  Job least = jobs_ / 5;
  for (Plan& other : plans_) {
    // Plans of one price are mostly one plan, with the jobs that cost nothing shuffled.
    const Job distance =
        other.price == plan.price ? 0 : differences(own, forerunners(other, jobs_));
    if (distance > least) continue;
    least = distance;
    rival = &other;
  }
  if (rival == nullptr && !is_full()) rival = &plans_.emplace_back();
  if (rival == nullptr) rival = &*std::ranges::max_element(plans_, {}, &Plan::price);
  if (plan.price <= rival->price) *rival = std::move(plan);
}

const std::vector<Booking>& Breed::parent(Random& random) const {
  const Plan& one = random.pick(plans_);
  const Plan& other = random.pick(plans_);
  return (other.price < one.price ? other : one).bookings;
}

std::vector<Booking> Breed::child(Random& random) const {
  constexpr double share_of_copies = 0.2;
  const auto& first = parent(random);
  if (first.empty() || random.fraction() < share_of_copies) return first;
  const auto [from, to] = std::minmax({random.pick(first).end, random.pick(first).end});
  std::vector<Booking> child;
  std::vector<bool> is_taken(jobs_);
  for (const Booking& booking : first) {
    if (booking.end < from || booking.end > to) continue;
    is_taken[booking.job] = true;
    child.push_back(booking);
  }
  for (Booking booking : parent(random)) {
    if (is_taken[booking.job]) continue;
    if (booking.end >= from && booking.end <= to) {
      booking.end = booking.end - from < to - booking.end ? from - 1 : to + 1;
    }
    child.push_back(booking);
  }
  return child;
}

}  // namespace eligo::search::sequencing
