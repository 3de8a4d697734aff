#include "framework_stub/report/wording.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "framework_stub/base/terminal.hpp"

namespace eligo::host {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string short_time(const TimeScale& scale, Ticks ticks) {
  // A second in minutes is 0.016666667. Keep the decimals that tell two ticks apart.
  const std::size_t decimals = std::to_string(scale.ticks_per_unit).size() + 1;
  std::string exact = scale.format(ticks);
  const std::size_t point = exact.find('.');
  if (point == std::string::npos || exact.size() - point - 1 <= std::max<std::size_t>(decimals, 6))
    return exact;
  return fmt::format("{:.{}f}", static_cast<long double>(ticks) / scale.ticks_per_unit, decimals);
}

std::string time_with_unit(const TimeScale& scale, Ticks ticks) {
  std::string_view unit = unit_name(scale.unit);
  if (ticks == scale.ticks_per_unit) unit.remove_suffix(1);
  return fmt::format("{} {}", short_time(scale, ticks), unit);
}

std::string in_unit(const Shop& shop, std::string_view name) {
  return fmt::format("{} ({})", name, unit_name(shop.scale.unit));
}

std::string gap_text(std::optional<double> gap) {
  if (!gap) return "-";
  if (*gap == 0) return "0%";
  return *gap < 0.0001 ? "<0.01%" : fmt::format("{:.2f}%", 100 * *gap);
}

std::string seconds_text(double seconds) {
  return seconds < 0.001 ? "<0.001 s" : fmt::format("{:.3f} s", seconds);
}

std::string shop_size_text(const Instance& instance) {
  const std::size_t up = instance.problem().machine_count();
  const std::size_t down = instance.shop.machines.size() - up;
  return fmt::format("{} on {}{}", counted(instance.shop.jobs.size(), "job"),
                     counted(up, "machine"), down == 0 ? "" : fmt::format(" ({} more down)", down));
}

std::string bottleneck_text(const Instance& instance) {
  const LoadBound& bound = instance.bound;
  const TimeScale& scale = instance.shop.scale;
  if (bound.value == 0) return "none";
  if (!bound.set_by_machines()) {
    return fmt::format("job {}, which cannot end before {}",
                       quote(instance.job_id(*bound.latest_job)),
                       time_with_unit(scale, bound.latest_job_end));
  }
  const auto& machines = bound.bottleneck.machines;
  const std::string work = time_with_unit(scale, bound.bottleneck.work);
  if (machines.size() > 1 && machines.size() == instance.problem().machine_count()) {
    return fmt::format("all {} machines together, with {} of work", machines.size(), work);
  }
  return fmt::format("{}, with {} of work that can run nowhere else",
                     instance.machine_list(machines, 6), work);
}

std::string_view status_name(const Standing& standing) {
  return standing.optimal() ? "optimal" : "feasible";
}

std::string_view stop_reason_name(StopReason reason) {
  switch (reason) {
    case StopReason::time_limit: return "time_limit";
    case StopReason::work_limit: return "work_limit";
    case StopReason::interrupted: return "interrupted";
    default: return "finished";
  }
}

void write_unused_columns(JsonWriter& json, const Shop& shop, const UnusedColumns& of_plan) {
  const auto write = [&](const UnusedColumns& unused) {
    if (!unused.headers.empty()) json.key(unused.table).strings(unused.headers, std::identity());
  };
  json.key("unused_columns").object([&] {
    std::ranges::for_each(shop.unused_columns, write);
    write(of_plan);
  });
}

void write_order_and_bottleneck(JsonWriter& json, const Instance& instance) {
  const auto id = [&](Machine machine) { return instance.machine_id(machine); };
  const TimeScale& scale = instance.shop.scale;
  json.key("consecutive").boolean(instance.consecutive());
  if (instance.consecutive()) {
    json.key("machine_order").strings(*instance.arrangement.order(), id);
  } else {
    json.key("machine_order").null();
  }
  json.key("load_bound").literal(scale.format(instance.bound.value));
  json.key("bottleneck").object([&] {
    json.key("machines").strings(instance.bound.bottleneck.machines, id);
    json.key("work").literal(scale.format(instance.bound.bottleneck.work));
    if (instance.bound.set_by_job()) {
      json.key("job").string(instance.job_id(*instance.bound.latest_job));
    }
  });
}

void write_early_timings(JsonWriter& json, const Timings& timings) {
  json.key("read").real(timings.read);
  json.key("eligibility").real(timings.eligibility);
  json.key("order").real(timings.order);
  json.key("bound").real(timings.bound);
}

}  // namespace eligo::host
