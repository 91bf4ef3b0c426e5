#include "search/relaxation/dive.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace ratchet::relaxation {

// Where nearly all variables are false, rounding one down decides nothing.
void Dive::begin(const LinearRelaxation& root) {
  const std::vector<double>& values = root.point().values;
  const bool sparse = 20 * std::accumulate(values.begin(), values.end(), 0.0) < static_cast<double>(values.size());
  upwards_ = sparse || dives_ % 2 == 0;
  rounded_ = root.point().rounded();
  noise_ = dives_++ < 2 ? 0 : 0.3;
  alternatives_.clear();
  first_descent_.reset();
  failures_in_a_row_ = 0;
  ticks_at_root_ = root.simplex().ticks();
  deepest_ = 0;
  fewest_fractional_ = rounded_.size();
  idle_steps_ = 0;
  solver().backtrack(0);
  decisions_.clear();
  for (const SharedState::Fixed& fixed : shared_.fixed()) decisions_.push_back(fixed.literal);
  decide_all(decisions_);
  relaxation_.emplace(root, solver());
}

void Dive::decide_all(std::span<const Lit> literals) {
  for (const Lit lit : literals) {
    if (solver().propagate_and_learn() && solver().trail().is_open(lit)) solver().decide(lit);
  }
}

// In a knapsack row, rounding one variable only makes the next one fractional.
bool Dive::stalls_at(std::size_t fractional_count) {
  constexpr std::uint32_t kPatience = 20;
  idle_steps_ = fractional_count < fewest_fractional_ ? 0 : idle_steps_ + 1;
  fewest_fractional_ = std::min(fewest_fractional_, fractional_count);
  return idle_steps_ > kPatience;
}

// A general integer is fixed to the rounded value, since the solver has no literals for its bounds.
void Dive::decide_value(Var var, double value) {
  const GeneralIntegers& integers = shared_.shared_model().integers();
  const std::int64_t whole = std::llround(value);
  std::vector<Lit> bits;
  integers.for_each_bit(var, [&](Var bit, std::int64_t weight) { bits.emplace_back(bit, (whole & weight) == 0); });
  std::reverse(bits.begin(), bits.end());
  decide_all(bits);
}

// Rounding up commits to a choice, and so suits partitioning and covering; every other dive rounds to the nearer value.
// Binary variables go first, as they tend to decide what the general integers can be.
bool Dive::round_some() {
  constexpr std::size_t kStepsToRoundAll = 30;
  const Point& point = relaxation_->point();
  const GeneralIntegers& integers = point.domains.integers();
  rounded_ = point.rounded();
  std::vector<std::tuple<bool, double, Lit>> fractional;
  for (const Var var : relaxation_->variables()) {
    if (!relaxation_->can_branch_on(var)) continue;
    const Lit rounding = upwards_ ? Lit(var) : point.nearer_rounding(var);
    fractional.emplace_back(integers.is_bit(var), point.distance_to(rounding) + noise_ * random_.below(1000) / 1000,
                            rounding);
  }
  solver().charge(2 * std::uint64_t{rounded_.size()});
  if (fractional.empty() || (fractional.size() < kStepsToRoundAll && stalls_at(fractional.size()))) return false;
  std::sort(fractional.begin(), fractional.end());
  const std::size_t steps = alternatives_.size();
  for (const auto& [is_general, distance, rounding] :
       std::span(fractional).first(1 + fractional.size() / kStepsToRoundAll)) {
    if (alternatives_.size() > steps && distance > 0.4 + noise_ / 2) break;
    const double below = std::floor(point.values[rounding.var()]);
    if (alternatives_.size() == steps)
      alternatives_.push_back({solver().trail().level(), rounding.var(), rounding.negated() ? below + 1 : below});
    decide_value(rounding.var(), rounding.negated() ? below : below + 1);
  }
  return true;
}

// Takes the other value for an earlier step. The fault may lie far back, so ever more steps are undone as failures
// follow one another. It gives up once that has taken as long as the first descent.
bool Dive::retreat() {
  const std::uint64_t work = relaxation_->simplex().ticks() - ticks_at_root_;
  if (!first_descent_) first_descent_ = work;
  if (alternatives_.empty() || work > 2 * *first_descent_) return false;
  const std::size_t undone = std::size_t{1} << std::min(failures_in_a_row_++ / 2, 10U);
  alternatives_.resize(alternatives_.size() - std::min(undone - 1, alternatives_.size() - 1));
  const Alternative other = alternatives_.back();
  alternatives_.pop_back();
  solver().backtrack(other.level);
  decide_value(other.var, other.value);
  fewest_fractional_ = rounded_.size();
  return true;
}

void Dive::finish() {
  relaxation_.reset();
  solver().phases().set_guide(cdcl::Guide::solution);
  solver().phases().follow(rounded_);
  solver().search({}, {.ticks = 1'000'000 + 10 * shared_.model().rows.literal_count()});
}

bool Dive::step(const LinearRelaxation& root, std::uint64_t ticks) {
  using Status = LinearRelaxation::Status;
  if (!plain_.claim(this) && relaxation_) decide_all(decisions_);
  if (!relaxation_) begin(root);
  if (solver().propagate_and_learn()) {
    const Status status = relaxation_->solve(ticks);
    const bool promising =
        status == Status::optimal && !(shared_.best() && relaxation_->exceeds(shared_.best()->cost - 1));
    const bool solved = status != Status::unfinished && !(promising && relaxation_->add_violated_rows());
    if (solved && promising && alternatives_.size() > deepest_) {
      deepest_ = alternatives_.size();
      failures_in_a_row_ = 0;
    }
    if (!solved || (promising ? round_some() : retreat())) {
      decisions_ = solver().trail().decisions();
      return true;
    }
  }
  finish();
  return false;
}

}  // namespace ratchet::relaxation
