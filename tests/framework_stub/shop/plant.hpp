#pragma once

#include <map>
#include <string>

#include "framework_stub/shop/eligibility.hpp"
#include "framework_stub/shop/plan.hpp"
#include "tests/framework_stub/base/refusal.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::testing {

/// A user's folder. Each member is the text of a file.
struct Plant {
  std::string jobs = "id,duration\n";
  std::string machines = "id,capabilities,pins\nT1,rf,1024\nT2,digital,256\nT3,digital,512\n";
  std::string config{};  ///< Beyond the names of the tables.
  std::string qualifications{};
  std::map<std::string, std::string> tables{};  ///< Those of version 2, by their keys.

  host::Shop read(host::Diagnostics& diagnostics) const {
    const Scratch folder;
    std::string yaml = config + "\n";
    auto all = tables;
    all.insert({{"jobs", jobs}, {"machines", machines}, {"qualifications", qualifications}});
    for (const auto& [key, table] : all) {
      if (!table.empty())
        yaml.append(key).append(": ").append(folder.write(key, table).string()).append("\n");
    }
    return read_shop(read_config(folder.write("c.yaml", yaml), diagnostics), diagnostics);
  }

  [[nodiscard]] host::Shop read() const {
    host::Diagnostics diagnostics;
    return read(diagnostics);
  }

  [[nodiscard]] std::string errors() const {
    return refusal([&] { return read(); });
  }

  [[nodiscard]] std::string warnings() const {
    std::string text;
    host::Diagnostics diagnostics([&](const std::string& warning) { text += warning + "\n"; });
    read(diagnostics);
    return text;
  }
};

/// "JOB DURATION MACHINE...; " for each job.
inline std::string summary(const host::Shop& shop) {
  const host::Eligibility eligibility = derive_eligibility(shop);
  std::string text;
  for (Job job = 0; job < shop.jobs.size(); ++job) {
    text.append(shop.jobs.ids[job])
        .append(" ")
        .append(shop.scale.format(eligibility.problem.duration(job)));
    for (const Machine machine : eligibility.problem.eligible(job)) {
      text += " " + shop.machines[eligibility.machine_rows[machine]].id;
    }
    text += "; ";
  }
  return text;
}

inline std::string summary(const Plant& plant) { return summary(plant.read()); }

}  // namespace eligo::testing
