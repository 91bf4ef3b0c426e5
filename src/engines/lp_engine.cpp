#include "engines/lp_engine.hpp"

#include <algorithm>
#include <sstream>

#include "engines/mip_search.hpp"
#include "mip/dual_bound.hpp"

namespace ratchet {

std::uint64_t LpEngine::ticks() const {
  if (!simplex_) return 0;
  return own_ticks_ + simplex_->ticks() + (dive_ ? dive_->ticks() + extractor_->ticks() : 0);
}

// The root pays nothing until it is solved, which takes a few passes over the program for each row.
double LpEngine::appetite() const {
  const Model& model = ledger_.model();
  const std::uint64_t work = model.rows.size() * (model.variable_count + model.rows.literal_count() / 3);
  return !dive_ && work < 50'000'000 ? 4 : 1;
}

std::uint64_t LpEngine::run(std::uint64_t ticks) {
  const std::uint64_t before = this->ticks();
  if (!simplex_) simplex_.emplace(ledger_.model(), stop_);
  dive_ ? act(ticks) : solve_root(std::max(ticks, before / 2));
  if (dive_ && std::exchange(version_, ledger_.version()) != ledger_.version()) fix_by_reduced_costs();
  return this->ticks() - before;
}

void LpEngine::solve_root(std::uint64_t ticks) {
  using Status = mip::Simplex::Status;
  const Model& model = ledger_.model();
  const Status status = simplex_->solve(ticks);
  if (status == Status::unfinished) return;
  failed_ = status != Status::optimal;
  for (const double sign : {1, -1}) {
    if (status != Status::infeasible) break;
    if (mip::dual_bound(model.rows, Objective(), simplex_->ray(sign)).objective.offset > 0) ledger_.exhaust();
  }
  if (failed_) return;
  ledger_.set_reduced_costs(mip::dual_bound(model.rows, model.objective, simplex_->duals()));
  root_values_.assign(simplex_->values().begin(), simplex_->values().end());
  simplex_->save_basis();
  dive_.emplace(ledger_, *simplex_, settings_, random_);
  rows_of_ = region::list_rows_by_variable(model);
  extractor_.emplace(model, rows_of_);
  own_ticks_ += 10 * model.rows.literal_count();
}

void LpEngine::fix_by_reduced_costs() {
  const auto& [reduced, scale] = *ledger_.reduced_costs();
  const Integer room = (ledger_.best()->cost - 1) * scale - reduced.offset;
  for (const Term& term : reduced.terms) {
    if (term.coefficient > room) ledger_.fix(~term.literal);
  }
  own_ticks_ += reduced.terms.size();
}

void LpEngine::act(std::uint64_t ticks) {
  const std::uint64_t before = this->ticks();
  const std::optional<Integer> cost = ledger_.best() ? std::optional(ledger_.best()->cost) : std::nullopt;
  const auto action = diving_ ? kDive : static_cast<Action>(actions_.next());
  tries_.at(action) += static_cast<std::uint64_t>(!diving_);
  if (action == kDive) diving_ = dive_->step(ticks);
  if (action == kKernel) search_kernel();
  const double gain = cost ? ratio(*cost - ledger_.best()->cost, *cost - ledger_.model().objective.offset) : 0;
  gains_.at(action) += static_cast<std::uint64_t>(gain > 0);
  actions_.record(action, static_cast<double>(1 + this->ticks() - before), gain);
}

// Noise on the reduced costs gives each try other variables.
std::vector<Var> LpEngine::choose_kernel(const Assignment& base) {
  const auto& [reduced, scale] = *ledger_.reduced_costs();
  std::vector<double> prices(base.size(), 0);
  for (const Term& term : reduced.terms) prices[term.literal.var()] = ratio(term.coefficient, scale);
  std::vector<Var> kernel;
  std::vector<std::pair<double, Var>> others;
  for (Var var = 0; var < base.size(); ++var) {
    if (std::abs(root_values_[var] - static_cast<double>(base[var])) > 1e-6) {
      kernel.push_back(var);
    } else if (!ledger_.is_fixed(base.true_literal(var))) {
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
  const Model& model = ledger_.model();
  Assignment base = ledger_.best() ? ledger_.best()->values : Assignment(model.variable_count);
  for (Var var = 0; var < base.size() && !ledger_.best(); ++var) base.make_true(Lit(var, root_values_[var] < 0.5));
  const region::Part part = extractor_->extract(choose_kernel(base), base, model.objective.value(base));
  Ledger part_ledger(part.model, [&](const Candidate& best) {
    part.write_to(base, best.values);
    own_ticks_ += model.rows.literal_count();
    if (evaluate(model, base)) ledger_.offer(ledger_.complete(base));
  });
  if (ledger_.best()) part_ledger.offer({part.restrict(base), ledger_.best()->cost});
  const mip::Effort effort = search_by_mip(part_ledger, static_cast<std::uint64_t>(kernel_ticks_), stop_);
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

}  // namespace ratchet
