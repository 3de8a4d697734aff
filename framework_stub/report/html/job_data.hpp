// All that the page knows of one job: its details, its colour and its account.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "framework_stub/report/dispatch_list.hpp"
#include "framework_stub/report/html/chart_source.hpp"

namespace eligo::host {

/// Adds to the page what its jobs share: the columns, colours, kinds and phrases.
class JobDescriber {
 public:
  JobDescriber(PageData& page, const ChartSource& source, const Detail& detail);

  PageBar placed(const Booking& booking);
  PageLeftOut left_out(Job job);

 private:
  void choose_columns();
  void choose_colours();
  void add_details(PageBar& bar, Job job);
  void add_account(PageBar& bar, const Account& account);
  std::size_t kind_of(Job job);
  std::size_t phrase_of(const Account& account, const Part& part);

  PageData& page_;
  const ChartSource& source_;
  const Detail& detail_;
  const Shop& shop_ = source_.shop;
  const Rulebook& rules_ = source_.rules;
  bool has_families_ = names_families(shop_);
  std::vector<std::function<std::string(Job)>> columns_;
  std::vector<std::optional<std::size_t>> colours_;  ///< By job.
  std::map<std::pair<RequirementId, const Run*>, std::size_t> kinds_;
  std::size_t runs_ = 0;
  std::map<std::tuple<Reason, MachineRow, Tool>, std::size_t> phrases_;
};

}  // namespace eligo::host
