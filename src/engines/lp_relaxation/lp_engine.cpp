#include "engines/lp_relaxation/lp_engine.hpp"

#include <algorithm>
#include <sstream>

#include "engines/mip/mip_engine.hpp"
#include "lp/dual_bound.hpp"

namespace ratchet::lp_relaxation {

std::uint64_t LpEngine::ticks() const {
  if (!simplex_) return 0;
  return own_ticks_ + simplex_->ticks() + (dive_ ? dive_->ticks() + extractor_->ticks() : 0);
}

// The root gains nothing until it is solved, which takes a few passes over the program for each row.
double LpEngine::share_factor() const {
  const Model& model = shared_.model();
  const std::uint64_t work = model.rows.size() * (model.variable_count + model.rows.literal_count() / 3);
  return !dive_ && work < 50'000'000 ? 4 : 1;
}

std::uint64_t LpEngine::run(std::uint64_t ticks) {
  const std::uint64_t before = this->ticks();
  if (!proof_ && shared_.proof() != nullptr) proof_.emplace(*shared_.proof(), shared_.model().rows);
  if (!simplex_) simplex_.emplace(shared_.model(), stop_);
  dive_ ? act(ticks) : solve_root(std::max(ticks, before / 2));
  if (dive_ && std::exchange(version_, shared_.version()) != shared_.version()) fix_by_reduced_costs();
  return this->ticks() - before;
}

ScaledObjective LpEngine::derive_bound(const Objective& objective, std::span<const double> multipliers) {
  const Rows& rows = shared_.model().rows;
  if (!proof_) return lp::dual_bound(rows, objective, multipliers);
  proof::Derivation sum = proof_->derivation();
  ScaledObjective bound = lp::dual_bound(rows, objective, multipliers, [&](RowId row, const Integer& factor) {
    sum.add(proof_->model().row(row), factor);
  });
  bound.proof_id = proof_->keep(proof_->by_cutting_planes(sum));
  return bound;
}

void LpEngine::solve_root(std::uint64_t ticks) {
  using Status = lp::Simplex::Status;
  const Model& model = shared_.model();
  const Status status = simplex_->solve(ticks);
  if (status == Status::unfinished) return;
  failed_ = status != Status::optimal;
  for (const double sign : {1, -1}) {
    if (status != Status::infeasible) break;
    if (derive_bound(Objective(), simplex_->ray(sign)).objective.offset > 0) shared_.exhaust();
  }
  if (failed_) return;
  shared_.offer_reduced_costs(derive_bound(model.objective, simplex_->duals()), proof_ ? &*proof_ : nullptr);
  root_values_.assign(simplex_->values().begin(), simplex_->values().end());
  simplex_->save_basis();
  dive_.emplace(shared_, *simplex_, settings_, random_);
  rows_of_ = list_rows_by_variable(model);
  extractor_.emplace(model, rows_of_);
  own_ticks_ += 10 * model.rows.literal_count();
}

void LpEngine::fix_by_reduced_costs() {
  if (shared_.closed()) return;
  const auto& [reduced, scale, proof_id] = *shared_.reduced_costs();
  const Integer room = (shared_.best()->cost - 1) * scale - reduced.offset;
  std::vector<Lit> fixed;
  for (const Term& term : reduced.terms) {
    if (term.coefficient > room && !shared_.is_fixed(~term.literal)) fixed.push_back(~term.literal);
  }
  if (proof_ && !fixed.empty()) {
    const proof::Id bound = proof_->below(shared_.best()->cost, scale, proof_->derivation(proof_id));
    proof_->model().derive_units(fixed);
    proof_->remove(bound);
  }
  for (const Lit lit : fixed) shared_.fix(lit);
  own_ticks_ += reduced.terms.size();
}

void LpEngine::act(std::uint64_t ticks) {
  const std::uint64_t before = this->ticks();
  const std::optional<Integer> cost = shared_.best() ? std::optional(shared_.best()->cost) : std::nullopt;
  const auto action = diving_ ? kDive : static_cast<Action>(actions_.next());
  tries_.at(action) += static_cast<std::uint64_t>(!diving_);
  if (action == kDive) diving_ = dive_->step(ticks);
  if (action == kKernel) search_kernel();
  const double gain = cost ? ratio(*cost - shared_.best()->cost, *cost - shared_.model().objective.offset) : 0;
  gains_.at(action) += static_cast<std::uint64_t>(gain > 0);
  actions_.record(action, static_cast<double>(1 + this->ticks() - before), gain);
}

// Noise on the reduced costs gives each try other variables.
std::vector<Var> LpEngine::choose_kernel(const Assignment& base) {
  const ScaledObjective& reduced = *shared_.reduced_costs();
  std::vector<double> prices(base.size(), 0);
  for (const Term& term : reduced.objective.terms) prices[term.literal.var()] = ratio(term.coefficient, reduced.scale);
  std::vector<Var> kernel;
  std::vector<std::pair<double, Var>> others;
  for (Var var = 0; var < base.size(); ++var) {
    if (std::abs(root_values_[var] - static_cast<double>(base[var])) > 1e-6) {
      kernel.push_back(var);
    } else if (!shared_.is_fixed(base.true_literal(var))) {
      others.emplace_back((prices[var] + 1e-9) * (200 + random_.below(1000)), var);
    }
  }
  kernel_size_ = std::clamp(kernel_size_, 10.0, 10.0 + static_cast<double>(others.size()));
  const auto end = others.begin() + std::min(std::ssize(others), static_cast<std::ptrdiff_t>(kernel_size_));
  std::nth_element(others.begin(), end, others.end());
  for (auto other = others.begin(); other != end; ++other) kernel.push_back(other->second);
  std::sort(kernel.begin(), kernel.end());
  own_ticks_ += 10 * std::uint64_t{base.size()};
  return kernel;
}

void LpEngine::search_kernel() {
  const Model& model = shared_.model();
  Assignment base = shared_.best() ? shared_.best()->values : Assignment(model.variable_count);
  for (Var var = 0; var < base.size() && !shared_.best(); ++var) base.make_true(Lit(var, root_values_[var] < 0.5));
  const Subproblem subproblem = extractor_->extract(choose_kernel(base), base, model.objective.value(base));
  SharedState sub_state(subproblem.model, [&](const Candidate& best) {
    subproblem.write_to(base, best.values);
    own_ticks_ += model.rows.literal_count();
    if (evaluate(model, base)) shared_.offer(shared_.complete(base));
  });
  if (shared_.best()) sub_state.offer({subproblem.restrict(base), shared_.best()->cost});
  const mip::Effort effort =
      mip::search_by(mip::cbc_search, sub_state, static_cast<std::uint64_t>(kernel_ticks_), stop_);
  own_ticks_ += effort.ticks;
  kernel_size_ *= effort.finished ? 1.7 : 0.8;
  if (!effort.finished) kernel_ticks_ = std::min(kernel_ticks_ * 1.4, 1e7 + static_cast<double>(ticks()) / 2);
}

std::string LpEngine::report() const {
  std::ostringstream text;
  text << simplex_->iterations() << " iterations, " << gains_[kDive] << " of " << tries_[kDive] << " dives and "
       << gains_[kKernel] << " of " << tries_[kKernel] << " kernels gained, size " << std::lround(kernel_size_);
  return text.str();
}

}  // namespace ratchet::lp_relaxation
