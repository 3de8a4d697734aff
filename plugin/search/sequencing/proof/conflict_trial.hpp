// Decides whether some jobs conflict, and if so drops each that the conflict can do without: a
// deletion filter (Chinneck and Dravnieks, 1991) on complete searches of limited work.
#pragma once

#include <memory>
#include <vector>

#include "plugin/search/sequencing/proof/enumeration.hpp"
#include "plugin/search/sequencing/proof/least_setups.hpp"

namespace eligo::search::sequencing::proof {

class ConflictTrial {
 public:
  /// The jobs ascend. If they are not `known` to conflict, that is tried first.
  ConflictTrial(const Model& model, std::span<const LeastSetup> setups, std::vector<Job> jobs,
                bool known);

  /// True when it is over. A conflict is then in the record.
  bool advance(Record& record, Meter& meter);

 private:
  struct Attempt {
    explicit Attempt(Model question) : model(std::move(question)), record(model), search(model) {}

    Model model;
    Record record;
    Enumeration search;
    Work spent = 0;
  };

  void begin_attempt(Meter& meter);
  void end_attempt(bool conflicts);

  const Model& model_;
  std::span<const LeastSetup> setups_;
  std::vector<Job> jobs_, tried_;
  bool known_;
  bool is_exact_ = false;  // the second pass, which has the true setups
  std::size_t kept_ = 0;
  std::unique_ptr<Attempt> attempt_;
  Work spent_ = 0;
};

}  // namespace eligo::search::sequencing::proof
