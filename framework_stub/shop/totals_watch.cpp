#include "framework_stub/shop/totals_watch.hpp"

#include <cmath>

#include "framework_stub/base/terminal.hpp"
#include "framework_stub/tables/totals.hpp"

namespace eligo::host {

bool TotalsWatch::is_totals(const Row& row, std::optional<double> duration) {
  if (table_.is_inline()) return false;
  // The cells that were added up may show fewer decimals than they had.
  const auto is_near = [&](double sum) {
    return duration && sum > 0 && std::abs(*duration - sum) <= sum / 200;
  };
  const bool adds_up = is_near(total_) || is_near(subtotal_);
  const std::string_view id = trim(row.cells[id_].text);
  const bool labelled =
      id.empty() ? std::ranges::any_of(row.cells, mentions_total, &Cell::text) : is_total_label(id);
  const bool unnamed_total = id.empty() && adds_up && jobs_ > 1;
  // "Total knee replacement" may by chance take as long as the few jobs before it.
  const bool described_total = is_near(total_) && jobs_ > 3 && mentions_total(id);
  if ((labelled && (adds_up || !duration)) || unnamed_total || described_total) {
    table_.diagnostics().warn(table_.where().at(row.line), "skipped as a row of totals");
    subtotal_ = 0;
    return true;
  }
  if (wrong_total_)
    table_.diagnostics().warn(wrong_total_->where,
                              wrong_total_->value + "; it is scheduled as a job");
  wrong_total_.reset();
  if (labelled && !id.empty()) {
    wrong_total_ = {quote(id) + " looks like a row of totals, but " +
                        quote(trim(row.cells[duration_].text)) +
                        " is not the sum of the rows above",
                    table_.where(row, duration_)};
  }
  if (adds_up && jobs_ > 1 && mentions_total(id)) warn_of_suspect(row.line);
  suspect_line_ =
      jobs_ > 1 && is_near(total_) && id.size() > 1 && !is_digit(id.back()) ? row.line : 0;
  total_ += duration.value_or(0);
  subtotal_ += duration.value_or(0);
  ++jobs_;
  return false;
}

void TotalsWatch::finish() const {
  if (wrong_total_) {
    table_.diagnostics().error(wrong_total_->where,
                               wrong_total_->value + "; delete the row, or rename the job");
  }
  if (suspect_line_ > 0) warn_of_suspect(suspect_line_);
}

void TotalsWatch::warn_of_suspect(std::uint32_t line) const {
  table_.diagnostics().warn(
      table_.where(line, duration_),
      "this job is as long as those above it together; if it is their total, delete the row");
}

}  // namespace eligo::host
