// The side of the search that raises bounds, and settles small shops outright.
#pragma once

#include <memory>
#include <vector>

#include <eligo/model.hpp>

#include "plugin/search/meter.hpp"
#include "plugin/search/sequencing/record.hpp"

namespace eligo::search::sequencing {

/// One way to prove something, which can be paused at any time.
class Prover {
 public:
  Prover() = default;
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  virtual ~Prover() = default;

  /// Works on an open record until the meter runs out, or sooner. It may offer plans too.
  virtual void advance(Record& record, Meter& meter) = 0;

  /// The share of one thread that it is worth on this record, from 0 to 1.
  [[nodiscard]] virtual double share(const Record& record) const = 0;
};

/// Bounds and conflicts that take about as long as reading the model.
void prove_quickly(const Model& model, Record& record);

/// Those that suit the model, which must outlive them. Making them costs next to nothing.
std::vector<std::unique_ptr<Prover>> provers_for(const Model& model);

}  // namespace eligo::search::sequencing
