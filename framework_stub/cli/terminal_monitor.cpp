#include "framework_stub/cli/terminal_monitor.hpp"

#include <memory>

#include "framework_stub/cli/interrupt.hpp"
#include "framework_stub/cli/progress.hpp"

namespace eligo::host {

Monitor terminal_monitor(const Instance& instance) {
  const auto current = std::make_shared<std::weak_ptr<Progress>>();
  const auto update = [current](Ticks makespan, Ticks lower_bound) {
    if (const auto progress = current->lock()) progress->update(makespan, lower_bound);
  };
  const auto attend = [current, &instance](const SolverInfo& solver) {
    catch_interrupt();
    auto progress =
        std::make_shared<Progress>(solver.name, instance.shop.scale, instance.bound.value);
    *current = progress;
    return progress;
  };
  const auto trying = [current](std::size_t number, std::size_t planned) {
    if (const auto progress = current->lock()) progress->count_trial(number, planned);
  };
  return {interrupted, update, attend, trying};
}

}  // namespace eligo::host
