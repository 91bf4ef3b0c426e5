#include "search/tree/cost_network/network_tree.hpp"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace ratchet::cost_network {

std::uint64_t NetworkTree::run(std::uint64_t ticks, Extent extent) {
  if (std::exchange(extent_, extent) != extent) {
    neighbourhoods_->leave();
    solver().backtrack(0);
  }
  if (std::exchange(examined_, true)) return search(ticks);
  network_ = Network::of(shared().shared_model());
  return (network_ ? 30 : 5) * shared().model().rows.literal_count();
}

void NetworkTree::build() {
  costs_.emplace(*network_);
  consistency_.emplace(*network_, *costs_);
  splits_.emplace(*network_, solver());
  neighbourhoods_.emplace(*network_, *costs_, solver(), seed());
  conflicts_.resize(network_->tables.size(), 1);
  if (shared().proof() != nullptr) proof_.emplace(shared().model(), *network_, *shared().proof());
}

void NetworkTree::follow_trail() {
  const std::span<const Lit> trail = solver().trail().from(0);
  const auto common = static_cast<std::size_t>(std::ranges::mismatch(followed_, trail).in1 - followed_.begin());
  for (; !steps_.empty() && steps_.back().end > common; steps_.pop_back()) {
    costs_->undo_to(steps_.back().mark);
    followed_.resize(steps_.back().start);
  }
  steps_.push_back({followed_.size(), trail.size(), costs_->mark()});
  std::vector<DomainId> shrunk;
  for (const Lit lit : trail.subspan(followed_.size())) {
    followed_.push_back(lit);
    const Value value = lit.var() < shared().model().variable_count ? network_->value_of[(~lit).code()] : kNoValue;
    if (value == kNoValue) continue;
    const DomainId domain = network_->domain_of[value];
    costs_->remove(domain, value - network_->domains[domain].first);
    if (shrunk.empty() || shrunk.back() != domain) shrunk.push_back(domain);
  }
  for (const DomainId domain : shrunk) consistency_->note_removal(domain);
  solver().charge(trail.size() / 8 + 5 * (trail.size() - steps_.back().start));
}

// Gives the solver the row by which the decisions imply the literals, or are in conflict if there are none.
bool NetworkTree::imply(const std::vector<Lit>& literals) {
  cdcl::Narrow row{{}, std::max<std::int64_t>(1, std::ssize(literals))};
  for (const Lit decision : solver().trail().decisions()) row.terms.push_back({row.degree, ~decision});
  for (const Lit lit : literals) row.terms.push_back({1, lit});
  if (proof_) {
    proof_->derive_bound(*costs_, shared().best()->cost);
    Inequality claim{{}, row.degree};
    for (const auto& [coefficient, lit] : row.terms) claim.terms.push_back({coefficient, lit});
    row.proof_id = solver().proof()->by_propagation(claim);
  }
  return solver().propagate_by(row);
}

bool NetworkTree::propagate(std::uint64_t /*ticks*/) {
  const std::int64_t limit = (shared().best()->cost - shared().model().objective.offset).to_int64();
  follow_trail();
  consistency_->enforce(limit);
  solver().charge(consistency_->take_ticks());
  const std::int64_t room = limit - costs_->constant();
  if (room <= 0) {
    if (consistency_->last_table()) ++conflicts_[*consistency_->last_table()];
    if (last_decided_) last_conflict_ = std::exchange(last_decided_, std::nullopt);
    return imply({});
  }
  std::vector<Lit> too_expensive;
  for (DomainId domain = 0; domain < network_->domains.size(); ++domain) {
    for (const std::uint32_t place : costs_->remaining(domain)) {
      if (costs_->unary(domain)[place] >= room)
        too_expensive.push_back(~network_->literals[network_->domains[domain].first + place]);
    }
    solver().charge(2 + costs_->remaining(domain).size() / 2);
  }
  return !too_expensive.empty() && imply(too_expensive);
}

// The last conflict's domain (Lecoutre, Saïs, Tabary and Vidal), or else the one with the most conflicts in its open
// tables for each value (Boussemart, Hemery, Lecoutre and Saïs).
std::optional<DomainId> NetworkTree::choose_domain() {
  const auto is_open = [&](DomainId domain) { return costs_->remaining(domain).size() > 1; };
  if (last_conflict_ && is_open(*last_conflict_)) return last_conflict_;
  last_conflict_.reset();
  std::optional<DomainId> best;
  double best_score = -1;
  for (DomainId domain = 0; domain < network_->domains.size(); ++domain) {
    if (!is_open(domain)) continue;
    double conflicts = 0;
    for (const std::uint32_t arc : costs_->arcs_of(domain))
      conflicts += is_open(costs_->arc(arc).other) ? conflicts_[arc / 2] : 0;
    solver().charge(3 + costs_->arcs_of(domain).size());
    const double score = conflicts / static_cast<double>(costs_->remaining(domain).size());
    if (score > best_score) std::tie(best, best_score) = std::pair(domain, score);
  }
  return best;
}

void NetworkTree::note_width(double log_choices) {
  constexpr std::uint64_t kRecentNodes = 1000;
  log_widths_.resize(solver().trail().level() + 1);
  log_widths_.push_back(log_widths_.back() + log_choices);
  mean_log_width_ +=
      (log_widths_.back() - mean_log_width_) / static_cast<double>(std::min(++whole_nodes_, kRecentNodes));
}

void NetworkTree::branch() {
  if (extent_ == Extent::neighbourhoods && neighbourhoods_->steer(shared().best()->values)) return;
  last_decided_ = choose_domain();
  if (!last_decided_) return offer_solution();
  const DomainId domain = *last_decided_;
  const std::uint32_t place = consistency_->best_place(domain);
  const std::optional<Lit> half = splits_->towards(domain, place, *costs_);
  if (extent_ == Extent::whole) note_width(half ? 1 : std::log2(costs_->remaining(domain).size()));
  solver().decide(half.value_or(network_->literals[network_->domains[domain].first + place]));
}

// Only pair terms are open, and deciding them one by one would take far longer.
void NetworkTree::offer_solution() {
  Assignment values = solver().values(shared().model().variable_count);
  for (const auto& [term, negated, one, other] : network_->pair_terms) {
    const bool both = values.holds(network_->literals[one]) && values.holds(network_->literals[other]);
    values.make_true(term->literal ^ (both == negated));
  }
  solver().charge(shared().ticks_to_complete());
  shared().offer(shared().complete(std::move(values)));
}

std::string NetworkTree::report(Extent extent) const {
  if (!network_) return "no cost function network";
  std::ostringstream text;
  if (extent == Extent::neighbourhoods) {
    text << neighbourhoods_->count() << " neighbourhoods, lately of " << neighbourhoods_->size() << " domains";
  } else {
    text << network_->domains.size() << " domains, " << network_->tables.size() << " tables, " << whole_nodes_
         << " nodes of about 2^" << std::lround(mean_log_width_);
  }
  return text.str();
}

}  // namespace ratchet::cost_network
