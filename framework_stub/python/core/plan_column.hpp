// The dispatch list by columns, each laid out as Arrow and NumPy take it without a copy.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <nanobind/nanobind.h>

#include "framework_stub/pipeline/result.hpp"

namespace eligo::host::python {

namespace nb = nanobind;

struct PlanColumn : std::enable_shared_from_this<PlanColumn> {
  enum class Type { text, real, integer, clock };

  std::string header;
  bool is_ours = true;  ///< Otherwise it is carried through from the job table.
  Type type = Type::text;
  std::optional<std::int32_t> utc_offset{};  ///< Of a clock, whose words are then in UTC.
  std::vector<std::uint8_t> valid{};         ///< A bit for each row.
  /// By type: offsets into `chars`, one more than there are rows; the bits of doubles; integers;
  /// microseconds since 1970. An empty cell is what NumPy calls NaN or NaT.
  std::vector<std::int64_t> words{};
  std::string chars{};

  [[nodiscard]] std::size_t size() const { return words.size() - (type == Type::text ? 1 : 0); }
};

/// Those of the CSV. Needs no GIL.
std::vector<std::shared_ptr<PlanColumn>> plan_columns(const Result& result);

/// None for an empty cell, and an int for a clock time.
nb::list to_list(const PlanColumn& column);

/// The capsules of a schema and an array, which keep the column alive.
nb::tuple to_arrow(const std::shared_ptr<const PlanColumn>& column);

}  // namespace eligo::host::python
