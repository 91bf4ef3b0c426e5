#include "search/relaxation/lp_heuristics.hpp"

#include <algorithm>
#include <sstream>

namespace ratchet::relaxation {

std::uint64_t LpHeuristics::ticks() const {
  return own_ticks_ + plain_->ticks() + (extractor_ ? extractor_->ticks() : 0);
}

// The root gains nothing until it is solved, which takes a few passes over the program for each row.
Progress LpHeuristics::progress() const {
  constexpr std::uint64_t kQuickRootWork = 50'000'000;
  constexpr double kQuickRootPromise = 4;
  constexpr double kPromiseOfRoom = 8;
  constexpr double kHalvingTicks = 5e7;
  const Model& model = shared_.model();
  const std::uint64_t work = model.rows.size() * (model.variable_count + model.rows.literal_count() / 3);
  if (!tree_->root()) return {work < kQuickRootWork ? kQuickRootPromise : 1};
  return {1 + kPromiseOfRoom * room() / (1 + fruitless_ticks_ / kHalvingTicks)};
}

// From 0 to 1. A relaxation that explains most of the cost is a good guide, and a wide gap leaves much to gain by it.
double LpHeuristics::room() const {
  constexpr double kWideGap = 0.05;
  if (!shared_.best()) return 0.5;
  const Integer& cost = shared_.best()->cost;
  const Integer gap = std::max(cost - *tree_->root_bound(), Integer());
  const double strength = std::max(0.0, 1 - ratio(gap, 1 + cost - shared_.model().objective.offset));
  return strength * strength * std::min(1.0, ratio(gap, 1 + std::max(cost, -cost)) / kWideGap);
}

std::uint64_t LpHeuristics::run(std::uint64_t ticks) {
  if (!tree_->root()) return tree_->search(ticks);
  const std::uint64_t before = this->ticks();
  act(ticks);
  if (std::exchange(version_, shared_.version()) != shared_.version()) fix_by_reduced_costs();
  spent_ += this->ticks() - before;
  return this->ticks() - before;
}

void LpHeuristics::fix_by_reduced_costs() {
  if (shared_.closed()) return;
  const auto& [reduced, scale, proof_id] = *shared_.reduced_costs();
  const Integer room = (shared_.best()->cost - 1) * scale - reduced.offset;
  std::vector<Lit> fixed;
  for (const Term& term : reduced.terms) {
    if (term.coefficient > room && !shared_.is_fixed(~term.literal)) fixed.push_back(~term.literal);
  }
  if (proof::Writer* const writer = tree_->solver().proof(); writer != nullptr && !fixed.empty()) {
    const proof::Id bound = writer->below(shared_.best()->cost, scale, writer->derivation(proof_id));
    writer->model().derive_units(fixed);
    writer->remove(bound);
  }
  for (const Lit lit : fixed) shared_.fix(lit);
  own_ticks_ += reduced.terms.size();
}

void LpHeuristics::act(std::uint64_t ticks) {
  const std::uint64_t before = this->ticks();
  const std::optional<Integer> cost = shared_.best() ? std::optional(shared_.best()->cost) : std::nullopt;
  const auto action = static_cast<Action>(actions_.next());
  tries_.at(action) += static_cast<std::uint64_t>(action == kKernel || !diving_);
  if (action == kDive) diving_ = dive_.step(*tree_->root(), ticks);
  if (action == kKernel) search_kernel();
  const double gain = cost ? ratio(*cost - shared_.best()->cost, *cost - shared_.model().objective.offset) : 0;
  gains_.at(action) += static_cast<std::uint64_t>(gain > 0);
  fruitless_ticks_ = gain > 0 ? fruitless_ticks_ / 4 : fruitless_ticks_ + static_cast<double>(this->ticks() - before);
  actions_.record(action, static_cast<double>(1 + this->ticks() - before), gain);
}

// Noise on the reduced costs gives each try other variables.
std::vector<Var> LpHeuristics::choose_kernel(const Assignment& base) {
  const ScaledObjective& reduced = *shared_.reduced_costs();
  std::vector<double> prices(base.size(), 0);
  for (const Term& term : reduced.objective.terms) prices[term.literal.var()] = ratio(term.coefficient, reduced.scale);
  std::vector<Var> kernel;
  std::vector<std::pair<double, Var>> others;
  const GeneralIntegers& integers = shared_.shared_model().integers();
  const auto add = [&](Var var) {
    integers.for_each_bit(var, [&](Var bit, std::int64_t /*weight*/) { kernel.push_back(bit); });
  };
  for (Var var = 0; var < base.size(); ++var) {
    if (integers.weight(var) > 1) continue;
    if (std::abs(tree_->root()->point().values[var] - static_cast<double>(integers.value(var, base))) >
        Point::kTolerance) {
      add(var);
    } else if (!shared_.is_fixed(base.true_literal(var))) {
      others.emplace_back((prices[var] + 1e-9) * (200 + random_.below(1000)), var);
    }
  }
  kernel_size_ = std::clamp(kernel_size_, 10.0, 10.0 + static_cast<double>(others.size()));
  const auto end = others.begin() + std::min(std::ssize(others), static_cast<std::ptrdiff_t>(kernel_size_));
  std::nth_element(others.begin(), end, others.end());
  for (auto other = others.begin(); other != end; ++other) add(other->second);
  std::sort(kernel.begin(), kernel.end());
  own_ticks_ += 10 * std::uint64_t{base.size()};
  return kernel;
}

void LpHeuristics::search_kernel() {
  const Model& model = shared_.model();
  if (!extractor_) {
    extractor_.emplace(model, rows_of_ = list_rows_by_variable(model));
    own_ticks_ += 10 * model.rows.literal_count();
  }
  Assignment base = shared_.best() ? shared_.best()->values : tree_->root()->point().rounded();
  const Subproblem subproblem = extractor_->extract(choose_kernel(base), base, model.objective.value(base));
  SharedState sub_state(subproblem.model, [&](const Candidate& best) {
    subproblem.write_to(base, best.values);
    own_ticks_ += model.rows.literal_count();
    if (evaluate(model, base)) shared_.offer(shared_.complete(base));
  });
  if (shared_.best()) sub_state.offer({subproblem.restrict(base), shared_.best()->cost});
  own_ticks_ += kernel_search_.run(sub_state, static_cast<std::uint64_t>(kernel_ticks_));
  kernel_size_ *= sub_state.closed() ? 1.7 : 0.8;
  if (!sub_state.closed()) kernel_ticks_ = std::min(kernel_ticks_ * 1.4, 1e7 + static_cast<double>(spent_) / 2);
}

std::string LpHeuristics::report() const {
  std::ostringstream text;
  text << gains_[kDive] << " of " << tries_[kDive] << " dives and " << gains_[kKernel] << " of " << tries_[kKernel]
       << " kernels gained, size " << std::lround(kernel_size_);
  return text.str();
}

}  // namespace ratchet::relaxation
