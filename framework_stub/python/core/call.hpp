// The commands, as Python calls them. Nothing here needs the GIL.
#pragma once

#include <atomic>
#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "framework_stub/config/config.hpp"
#include "framework_stub/formats/outputs.hpp"
#include "framework_stub/pipeline/result.hpp"
#include "framework_stub/pipeline/solve.hpp"
#include "framework_stub/plugins/catalog.hpp"

namespace eligo::host::python {

/// What a command made.
struct Outcome {
  std::vector<std::shared_ptr<const void>> kept;  ///< What the report and the result refer to.
  Report report;
  const Result* result = nullptr;
  std::vector<Format> formats;                 ///< In which it can be written.
  std::vector<std::filesystem::path> inputs;   ///< Which no output may overwrite.
  std::vector<std::filesystem::path> outputs;  ///< That were asked for, and are yet to be written.

  template <class Value>
  Value& keep(Value value) {
    const auto held = std::make_shared<Value>(std::move(value));
    kept.push_back(held);
    return *held;
  }

  /// Each in the format that its name ends in, and all or none. Throws BadInput.
  void write(const std::vector<std::filesystem::path>& files) const;
};

/// That of a plan, which `outcome` keeps.
Outcome outcome_of(const Result& result, Outcome outcome);

/// Of the first goal that depends on the plan, in the user's units.
struct Progress {
  std::string solver;
  std::string goal;
  std::optional<double> value;
  double lower_bound = 0;
};

enum class Command { solve, verify, explain, solvers };

/// One thread runs it, once. Another may meanwhile follow it and stop it.
class Call {
 public:
  /// `name` is the place of the keywords in messages. `config` may be empty.
  Call(Command command, const std::string& name, std::filesystem::path config,
       std::filesystem::path bundled);

  /// The keywords and their tables, to be filled before it runs.
  YamlDocument& keywords() { return keywords_; }
  auto& tables() { return keyword_file_.tables; }

  Outcome run();

  void stop() { stopped_ = true; }
  [[nodiscard]] std::optional<Progress> progress() const;
  [[nodiscard]] std::vector<std::string> take_warnings();

 private:
  struct Setup;

  Setup read(std::vector<Format> formats);
  Catalog catalog_of(const Config& config);
  Monitor monitor_of(const Instance& instance);

  Outcome solve();
  Outcome verify();
  Outcome explain();
  Outcome solvers();

  Command command_;
  std::filesystem::path config_;
  std::filesystem::path bundled_;
  Diagnostics diagnostics_;
  YamlDocument keywords_;
  Setting::File keyword_file_;
  std::atomic<bool> stopped_ = false;
  mutable std::mutex mutex_;
  std::vector<std::string> warnings_;
  std::optional<Progress> progress_;
};

}  // namespace eligo::host::python
