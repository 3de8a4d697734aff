#include "tests/framework_stub/explain/small_shop.hpp"

#include <fmt/core.h>

#include "plugin/sdk/conformance/brute_force.hpp"

namespace eligo::host {
namespace {

std::string names_of_bits(const char* prefix, unsigned bits) {
  std::string text;
  for (unsigned bit = 0; bits >> bit != 0; ++bit) {
    if ((bits >> bit & 1U) != 0) text += fmt::format("{}{}, ", prefix, bit);
  }
  return text;
}

}  // namespace

SmallShop SmallShop::draw(testing::Rng& rng) {
  const auto up_to = [&](unsigned most) { return testing::draw(rng, 0U, most); };
  const auto sparse_bits = [&] {
    const unsigned bits = up_to(15);
    return bits & up_to(15);
  };
  SmallShop shop;
  const unsigned machine_count = 2 + up_to(3);
  for (unsigned i = 0; i < machine_count; ++i) {
    shop.machines.push_back(
        {sparse_bits(), up_to(1), up_to(3) == 0 ? up_to(12) : 0, i == 0 || up_to(4) > 0, 1U << i});
  }
  const Ticks grain = 1 + up_to(1);
  for (const std::size_t job_count = 2 + up_to(7); shop.jobs.size() < job_count;) {
    const Task job{grain * up_to(9), sparse_bits(), up_to(3) / 3,
                   up_to(5) == 0 ? up_to((1U << machine_count) - 1) : 0};
    if (!shop.eligible(job).empty() && (job.needs != 0 || up_to(3) == 0)) shop.jobs.push_back(job);
  }
  return shop;
}

std::string SmallShop::yaml() const {
  std::string text = "capabilities: {c0: [c1]}\nmachines:\n";
  for (std::size_t i = 0; i < machines.size(); ++i) {
    const Station& machine = machines[i];
    text +=
        fmt::format("- {{id: M{}, capabilities: [{}], size: {}, available_from: {}, status: {}}}\n",
                    i, names_of_bits("c", machine.capabilities), machine.size, machine.free_at,
                    machine.up ? "up" : "down");
  }
  text += "jobs:\n";
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    const Task& job = jobs[i];
    text +=
        fmt::format("- {{id: J{}, duration: {}, requires: [{}size>={}]{}}}\n", i, job.duration,
                    names_of_bits("c", job.needs), job.least_size,
                    job.named == 0 ? "" : ", machines: [" + names_of_bits("M", job.named) + "]");
  }
  return text;
}

std::vector<Machine> SmallShop::eligible(const Task& job) const {
  std::vector<Machine> found;
  for (Machine i = 0; i < machines.size(); ++i) {
    const Station& machine = machines[i];
    const unsigned has = machine.capabilities | (machine.capabilities & 1U) << 1U;
    if (machine.up && (job.needs & ~has) == 0 && machine.size >= job.least_size &&
        (job.named == 0 || (job.named & machine.names) != 0)) {
      found.push_back(i);
    }
  }
  return found;
}

Ticks SmallShop::optimum() const {
  std::vector<testing::JobSpec> specs;
  for (const Task& job : jobs) {
    if (!eligible(job).empty()) specs.push_back({job.duration, eligible(job)});
  }
  std::vector<Ticks> free_times;
  free_times.reserve(machines.size());
  for (const Station& machine : machines) free_times.push_back(machine.free_at);
  return testing::brute_force_optimum(testing::make_problem(specs, free_times));
}

std::optional<SmallShop> SmallShop::after(Action action, unsigned capability,
                                          std::size_t machine) const {
  const Station& model = machines[machine];
  if (model.up == (action == Action::bring_up)) return std::nullopt;
  SmallShop changed = *this;
  changed.machines[machine].up = true;
  if (action == Action::qualify) changed.machines[machine].capabilities |= 1U << capability;
  if (action == Action::add || action == Action::add_and_name) {
    changed.machines.push_back(
        {model.capabilities, model.size, 0, true, action == Action::add ? 0 : model.names});
  }
  return changed;
}

}  // namespace eligo::host
