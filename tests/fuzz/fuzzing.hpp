#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>
#include <string_view>

#include "framework_stub/base/errors.hpp"
#include "framework_stub/base/terminal.hpp"
#include "framework_stub/shop/eligibility.hpp"
#include "framework_stub/shop/machine_check.hpp"
#include "framework_stub/shop/plan.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::host {

/// Each target defines this.
void fuzz(std::string_view input);

inline void expect(bool holds) {
  if (!holds) std::abort();
}

inline std::filesystem::path scratch_file(const std::string& name, std::string_view bytes) {
  static const testing::Scratch scratch;
  std::filesystem::remove(scratch.path() / name);  // Overwriting would wait for the disk.
  return scratch.write(name, bytes);
}

/// Input may be refused, but only with our own errors, and no message may steer a terminal.
template <class Read>
void read_or_refuse(Read read) {
  Diagnostics diagnostics(
      [](const std::string& warning) { expect(printable(warning) == warning); });
  try {
    read(diagnostics);
  } catch (const Error& error) {
    std::string message = error.what();
    std::erase(message, '\n');
    expect(!message.empty() && printable(message) == message);
  }
}

/// The derived sets must agree with asking each machine.
inline void read_and_derive(const Config& config, Diagnostics& diagnostics) {
  const Shop shop = read_shop(config, diagnostics);
  const Eligibility eligibility = derive_eligibility(shop);
  const ImpliedCapabilities implied(shop);
  for (Machine machine = 0; machine < eligibility.machine_rows.size(); ++machine) {
    const MachineRow row = eligibility.machine_rows[machine];
    const auto capabilities = implied.of(shop.machines[row].capabilities);
    for (Job job = 0; job < shop.jobs.size(); ++job) {
      expect(eligibility.problem.eligible(job).contains(machine) ==
             meets(shop.requirement_of(job), shop.machines[row], row, capabilities));
    }
  }
}

/// A small valid shop, in which a target replaces one table.
inline Config small_shop() {
  static const auto machines = scratch_file(
      "machines.csv",
      "id,capabilities,pins,Force (t),site,status\nT1,rf,1024,1.5,A,\nT2,digital,256,,B,down\n"
      "T.3,mixed,512,80,C,\nT-4,\"digital,hot\",512,2.5,D,\n");
  static const auto jobs = scratch_file("jobs.csv", "id,duration,machines\nJ1,5,\nJ2,1.5,T1\n");
  Config config;
  config.start = ClockTime{1'772'431'200};
  config.capabilities = {{"rf", "mixed"}, {"mixed", "digital"}};
  config.machines.file = machines;
  config.jobs.file = jobs;
  return config;
}

inline void read_as_each_table(const std::filesystem::path& file) {
  for (const auto table : {&Config::jobs, &Config::machines, &Config::qualifications}) {
    Config config = small_shop();
    (config.*table).file = file;
    read_or_refuse([&](Diagnostics& diagnostics) { read_and_derive(config, diagnostics); });
  }
  Shop shop;
  shop.start = small_shop().start;
  read_or_refuse([&](Diagnostics& diagnostics) { read_plan(file, shop, {}, diagnostics); });
}

}  // namespace eligo::host

// NOLINTNEXTLINE(misc-definitions-in-headers): each target is one file.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  eligo::host::fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
