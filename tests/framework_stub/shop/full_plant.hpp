// Plants of version 2, and their rules as text.
#pragma once

#include <map>
#include <string>
#include <utility>

#include "framework_stub/shop/empty_shop.hpp"
#include "tests/framework_stub/shop/plant.hpp"

namespace eligo::testing {

/// It starts on a Monday at 06:00.
inline Plant full_plant(std::string jobs, const std::string& config = "",
                        std::string machines = "id\nA\nB\n",
                        std::map<std::string, std::string> tables = {}) {
  return {std::move(jobs), std::move(machines), "version: 2\nstart: 2026-03-02 06:00\n" + config,
          "", std::move(tables)};
}

/// In the shop's unit, each with a space after it.
inline std::string in_units(const host::Shop& shop, const std::vector<Ticks>& times) {
  std::string text;
  for (const Ticks time : times) text += (time == never ? "never" : shop.scale.format(time)) + " ";
  return text;
}

/// "JOB MACHINE=TIME...; " for each job.
inline std::string run_times(const Plant& plant) {
  const host::Shop shop = plant.read();
  const host::EmptyShop empty(shop);
  std::string text;
  for (Job job = 0; job < shop.jobs.size(); ++job) {
    text += shop.jobs.ids[job];
    for (const Machine row : empty.machines(job))
      text +=
          " " + shop.machines[row].id + "=" + shop.scale.format(empty.model().run_time(job, row));
    text += "; ";
  }
  return text;
}

}  // namespace eligo::testing
