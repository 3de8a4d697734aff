// A folder with a small shop in it, and the eligo command run there.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include <boost/test/unit_test.hpp>
#include <nlohmann/json.hpp>

#include "tests/support/run_program.hpp"
#include "tests/support/scratch.hpp"

namespace eligo::testing {

using Json = nlohmann::json;
using Words = std::vector<std::string>;

/// shop.yaml names machines.csv and jobs.csv. Its best schedule is a on M1, b on M2, and c and d on
/// M3, all ending at 10. Its consecutive order is M1, M2, M3, which is not the table's.
class Workshop : public Scratch {
 public:
  Workshop();

  /// Rewrites shop.yaml with these lines after those that name the tables.
  void configure(const std::string& lines) const;

  /// Makes the eligibility a triangle, which has no consecutive order.
  void break_order() const;

  /// Jobs that may run anywhere, with a long text in a carried column.
  void add_many_jobs(int count) const;

  /// `words` are separated by spaces.
  [[nodiscard]] Finished eligo(const std::string& words, Launch launch = {}) const;
  [[nodiscard]] Process start(const std::string& words, Launch launch = {}) const;

  /// The output with --format json, which must come with `exit_code`.
  [[nodiscard]] Json json(const std::string& words, int exit_code = 0) const;

  [[nodiscard]] std::string read(const std::string& name) const;
  [[nodiscard]] Words listing() const;

  /// Copies one of the libraries in libraries/ here.
  void install(const std::string& library, const std::string& as) const;
};

boost::test_tools::predicate_result holds(const std::string& text, const Words& phrases);

/// Whether the run ended with the code, an empty standard output, and the phrases in its error.
boost::test_tools::predicate_result refused(const Finished& run, int exit_code,
                                            const Words& phrases);

}  // namespace eligo::testing
