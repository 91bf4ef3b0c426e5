#include "engines/terrain.hpp"

#include <algorithm>
#include <utility>

namespace ratchet {

Terrain::Tools::Tools(const Ledger& ledger, const cdcl::Settings& settings, Random& random)
    : rows_of(region::list_rows_by_variable(ledger.model())),
      skeleton(ledger.model(), ledger.relaxers(), settings),
      grower(ledger.model(), skeleton, rows_of, random),
      extractor(ledger.model(), rows_of),
      depths(skeleton.distinct_depths(ledger.best()->values)) {}

std::size_t Terrain::depth_count() {
  if (!tools_) tools_.emplace(ledger_, settings_, random_);
  return tools_->depths.size();
}

// Completing puts strong bones after weak ones, so the skeleton is rebuilt now and then.
void Terrain::catch_up(std::size_t depth) {
  constexpr std::uint32_t kUsesBetweenRebuilds = 8;
  depth = std::min(depth, depth_count() - 1);
  const bool overtaken = std::exchange(version_, ledger_.version()) != ledger_.version();
  if (overtaken) earlier_ = std::exchange(current_, *ledger_.best()).values;
  if (overtaken || depth != depth_ || ++uses_since_rebuild_ >= kUsesBetweenRebuilds) {
    depth_ = depth;
    uses_since_rebuild_ = 0;
    skeleton().rebuild(current_.values, tools_->depths[depth]);
  } else {
    skeleton().complete(current_.values);
  }
}

// With far more variables than rows, most are too dear to take part, and leaving them out makes room for more rows.
void Terrain::price_literals() {
  constexpr std::size_t kPromisingPerRow = 10;
  const Model& model = ledger_.model();
  if (!prices_.empty() || !ledger_.reduced_costs()) return;
  const std::vector<Term>& terms = ledger_.reduced_costs()->objective.terms;
  const std::size_t promising = kPromisingPerRow * model.rows.size();
  if (2 * promising >= terms.size()) return;
  std::vector<Integer> costs;
  costs.reserve(terms.size());
  for (const Term& term : terms) costs.push_back(term.coefficient);
  std::nth_element(costs.begin(), costs.begin() + static_cast<std::ptrdiff_t>(promising), costs.end());
  prices_.resize(model.literal_codes(), 0);
  for (const Term& term : terms) {
    prices_[term.literal.code()] = static_cast<float>(std::min(1e9, ratio(term.coefficient, costs[promising])));
  }
}

region::Part Terrain::cut_out(std::size_t most_occurrences) {
  price_literals();
  const auto too_dear = [this](Var var) {
    const float price = prices_.empty() ? 0 : prices_[(~current_.values.true_literal(var)).code()];
    return price > 1 && !random_.chance(1 / (price * price * price));
  };
  skeleton().release(grower().released());
  region::Extractor& extractor = tools_->extractor;
  return extractor.extract(extractor.reach(grower().visited(), skeleton().trail(), most_occurrences, too_dear),
                           current_.values, current_.cost);
}

void Terrain::move_to(Candidate candidate) {
  ledger_.offer(candidate);
  version_ = ledger_.version();
  if (random_.chance(0.02)) earlier_ = std::move(current_.values);
  current_ = std::move(candidate);
}

std::uint64_t Terrain::ticks() const {
  return tools_ ? tools_->skeleton.ticks() + tools_->grower.ticks() + tools_->extractor.ticks() : 0;
}

}  // namespace ratchet
