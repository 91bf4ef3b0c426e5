#include "engines/lp_relaxation/dive.hpp"

#include <algorithm>
#include <numeric>

namespace ratchet::lp_relaxation {

Dive::Dive(SharedState& shared, lp::Simplex& simplex, const cdcl::Settings& settings, Random& random)
    : shared_(shared),
      simplex_(simplex),
      random_(random),
      solver_(shared, settings, random.next()),
      rounded_(shared.model().variable_count) {
  solver_.phases().set_guide(cdcl::Guide::solution);
  const std::span<const double> root = simplex.values();
  sparse_ = 20 * std::accumulate(root.begin(), root.end(), 0.0) < static_cast<double>(root.size());
}

void Dive::begin() {
  under_way_ = true;
  upwards_ = sparse_ || dives_ % 2 == 0;
  noise_ = dives_++ < 2 ? 0 : 0.3;
  last_rounding_.reset();
  fewest_fractional_ = rounded_.size();
  idle_steps_ = 0;
  solver_.backtrack(0);
  solver_.exchange_fixed();
  simplex_.restore_basis();
}

void Dive::copy_bounds() {
  const cdcl::Trail& trail = solver_.trail();
  for (Var var = 0; var < rounded_.size(); ++var) {
    simplex_.set_bounds(var, trail.is_true(Lit(var)) ? 1 : 0, trail.is_false(Lit(var)) ? 0 : 1);
  }
  solver_.charge(3 * std::uint64_t{rounded_.size()});
}

// In a knapsack row, rounding one variable only makes the next one fractional.
bool Dive::stalls_at(std::size_t fractional_count) {
  constexpr std::uint32_t kPatience = 20;
  idle_steps_ = fractional_count < fewest_fractional_ ? 0 : idle_steps_ + 1;
  fewest_fractional_ = std::min(fewest_fractional_, fractional_count);
  return idle_steps_ > kPatience;
}

// Rounding up commits to a choice, and so suits partitioning and covering; every other dive rounds to the nearer value.
bool Dive::round_some() {
  constexpr double kTolerance = 1e-6;
  constexpr std::size_t kStepsToRoundAll = 30;
  std::vector<std::pair<double, Lit>> fractional;
  for (Var var = 0; var < rounded_.size(); ++var) {
    const double value = simplex_.values()[var];
    rounded_.make_true(Lit(var, value < 0.5));
    if (value < kTolerance || value > 1 - kTolerance || !solver_.trail().is_open(Lit(var))) continue;
    const Lit lit = upwards_ ? Lit(var) : rounded_.true_literal(var);
    fractional.emplace_back((lit.negated() ? value : 1 - value) + noise_ * random_.below(1000) / 1000, lit);
  }
  if (fractional.empty() || (fractional.size() < kStepsToRoundAll && stalls_at(fractional.size()))) return false;
  std::sort(fractional.begin(), fractional.end());
  last_rounding_ = fractional.front().second;
  level_before_ = solver_.trail().level();
  for (const auto& [distance, lit] : std::span(fractional).first(1 + fractional.size() / kStepsToRoundAll)) {
    if (lit != last_rounding_ && distance > 0.4 + noise_ / 2) break;
    if (solver_.trail().is_open(lit)) solver_.decide(lit);
    if (!solver_.propagate_and_learn()) break;
  }
  return true;
}

bool Dive::retreat() {
  if (!last_rounding_) return false;
  solver_.backtrack(level_before_);
  if (solver_.trail().is_open(*last_rounding_)) solver_.decide(~*last_rounding_);
  last_rounding_.reset();
  return true;
}

void Dive::finish() {
  under_way_ = false;
  solver_.phases().follow(rounded_);
  solver_.search({}, {.ticks = 1'000'000 + 10 * shared_.model().rows.literal_count()});
}

bool Dive::step(std::uint64_t ticks) {
  using Status = lp::Simplex::Status;
  if (!under_way_) begin();
  if (solver_.propagate_and_learn()) {
    copy_bounds();
    const Status status = simplex_.solve(ticks);
    if (status == Status::unfinished || simplex_.broken()) return true;
    const bool promising = status == Status::optimal && !(shared_.best() && simplex_.exceeds(shared_.best()->cost - 1));
    if (promising ? round_some() : retreat()) return true;
  }
  finish();
  return false;
}

}  // namespace ratchet::lp_relaxation
