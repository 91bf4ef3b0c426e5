#include "search/local/annealing/tabu_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ratchet::annealing {
namespace {

constexpr std::size_t kMostInputs = 3000;  // each step looks at all of them
constexpr std::int64_t kNoCost = std::numeric_limits<std::int64_t>::max();

}  // namespace

bool TabuSearch::applies_to(const Context& context) {
  const Model& model = context.shared.model();
  return model.variable_count <= model.objective.terms.size() + kMostInputs && GateNetwork::fits(model);
}

// A cost that one restart after another reaches is likely the optimum, and then the provers need the time.
Progress TabuSearch::progress() const {
  constexpr double kLeast = 0.02;
  constexpr std::uint64_t kTrialRounds = 20;
  if (rounds_ < kTrialRounds) return {};
  const double standing = shared_.standing_of(shared_.model().objective.offset + least_cost_);
  return {std::max(kLeast, standing * std::pow(0.5, repeats_))};
}

void TabuSearch::begin() {
  const Model& model = shared_.model();
  const Definitions& definitions = shared_.shared_model().definitions();
  if (model.variable_count > definitions.defined.size() + kMostInputs ||
      std::ranges::count(definitions.heads, kFalse) > 0)
    return;
  gains_ = ProductGains::of(model, definitions);
  if (!gains_) return;
  network_.emplace(model, definitions);
  inputs_.assign(network_->inputs().begin(), network_->inputs().end());
  tabu_until_.resize(inputs_.size(), 0);
  pulls_.resize(std::ranges::max(inputs_) + 1);
  anchor_.resize(inputs_.size());
  least_cost_ = anchor_cost_ = round_best_ = kNoCost;
  last_step_ = patience_ = inputs_.size();
}

std::uint64_t TabuSearch::run(std::uint64_t ticks) {
  if (!std::exchange(examined_, true)) {
    begin();
    return gains_ ? this->ticks() : shared_.model().rows.size();
  }
  const std::uint64_t before = this->ticks();
  while (this->ticks() < before + ticks) {
    step();
    if (steps_ >= last_step_) end_round();
  }
  offer_anchor();
  return this->ticks() - before;
}

std::uint32_t TabuSearch::log_uniform(std::size_t most) {
  return static_cast<std::uint32_t>(std::pow(static_cast<double>(most) + 1, random_.below(1000) / 1000.0));
}

void TabuSearch::flip(std::size_t place) {
  constexpr std::size_t kInputsPerTenure = 7;
  gains_->flip(inputs_[place]);
  tabu_until_[place] = steps_ + 2 + random_.below(std::min(inputs_.size(), 4 + inputs_.size() / kInputsPerTenure));
}

// A tabu flip is allowed if it beats the anchor. The scan starts anywhere, so that ties fall at random.
void TabuSearch::step() {
  ++steps_;
  std::size_t best = random_.below(inputs_.size());
  std::int64_t least = kNoCost;
  for (std::size_t count = 0, place = best; count < inputs_.size(); ++count) {
    const std::int64_t cost = gains_->cost() + gains_->rise_by(inputs_[place]);
    if (cost < least && (tabu_until_[place] <= steps_ || cost < anchor_cost_))
      std::tie(best, least) = std::pair(place, cost);
    if (++place == inputs_.size()) place = 0;
  }
  own_ticks_ += 20 + inputs_.size() / 2;
  flip(best);
  if (gains_->cost() >= round_best_) return;
  round_best_ = gains_->cost();
  last_step_ = steps_ + patience_;
  if (round_best_ > anchor_cost_) return;
  least_cost_ = std::min(least_cost_, round_best_);
  if (std::exchange(anchor_cost_, round_best_) > round_best_) anchored_at_ = rounds_;
  std::ranges::transform(inputs_, anchor_.begin(), [this](Var var) { return Lit(var, !gains_->value(var)); });
  own_ticks_ += inputs_.size();
}

// Grows the cluster from a random input, always by the one that is coupled to it most strongly. Of the later half of
// its sizes it keeps the cheapest, as Kernighan and Lin do. While crossing, the cluster stays where the anchor differs
// from the elite, or where it agrees, since a cut is the same with all inputs flipped.
void TabuSearch::kick() {
  const auto differs = [&](std::size_t place) { return crossing_ && anchor_[place] != elite_[place]; };
  const std::size_t seed = random_.below(inputs_.size());
  std::size_t room = 0;
  for (std::size_t place = 0; place < inputs_.size(); ++place) {
    const bool may_join = differs(place) == differs(seed);
    pulls_[inputs_[place]] = may_join ? 0 : -HUGE_VAL;
    room += may_join ? 1 : 0;
  }
  const std::size_t most = std::min<std::size_t>(room, log_uniform(inputs_.size() / 2));
  std::vector<Var> surplus;
  std::int64_t least = kNoCost;
  for (std::size_t size = 1, place = seed; size <= most; ++size) {
    flip(place);
    surplus.push_back(inputs_[place]);
    if (2 * size <= most + 1 || gains_->cost() < least) {
      least = gains_->cost();
      surplus.clear();
    }
    pulls_[inputs_[place]] = -HUGE_VAL;
    for (const auto [other, weight] : gains_->neighbours(inputs_[place]))
      pulls_[other] += std::abs(static_cast<double>(weight));
    place = static_cast<std::size_t>(std::ranges::max_element(inputs_, {}, [this](Var var) { return pulls_[var]; }) -
                                     inputs_.begin());
    own_ticks_ += inputs_.size();
  }
  for (const Var var : surplus) gains_->flip(var);
}

// Once the anchor has stood for as many rounds as it took to find, and some more, it is crossed with the best of the
// earlier anchors, as each may have got other regions right. When it stands again, the search starts anew at random.
void TabuSearch::end_round() {
  constexpr std::uint64_t kSpareRoundsPerInput = 2;
  const std::size_t spare_rounds = crossing_ ? inputs_.size() / 2 : kSpareRoundsPerInput * inputs_.size();
  const bool stands = ++rounds_ - anchored_at_ > anchored_at_ - restarted_at_ + spare_rounds;
  if (stands) {
    crossing_ = !crossing_ && !elite_.empty();
    anchored_at_ = restarted_at_ = rounds_;
  }
  const bool restarts = stands && !crossing_;
  if (restarts) {
    offer_anchor();
    if (shared_.best()->cost == shared_.model().objective.offset + anchor_cost_) ++repeats_;
    if (std::exchange(version_, shared_.version()) != shared_.version()) repeats_ = 0;
    if (anchor_cost_ == least_cost_) elite_ = anchor_;
    anchor_cost_ = kNoCost;
  }
  for (const Lit lit : anchor_) {
    if (restarts ? random_.chance(0.5) : gains_->value(lit.var()) == lit.negated()) gains_->flip(lit.var());
  }
  own_ticks_ += 2 * inputs_.size();
  kick();
  round_best_ = kNoCost;
  patience_ = log_uniform(inputs_.size());
  last_step_ = steps_ + patience_;
}

void TabuSearch::offer_anchor() {
  const Integer& offset = shared_.model().objective.offset;
  if (anchor_cost_ == kNoCost || !shared_.would_improve(offset + anchor_cost_)) return;
  Assignment values = network_->values();
  for (const Lit lit : anchor_) values.make_true(lit);
  network_->carry_to(values);
  network_->commit();
  own_ticks_ += shared_.model().variable_count;
  shared_.offer({network_->values(), offset + network_->cost()});
}

std::string TabuSearch::report() const {
  return gains_ ? std::to_string(steps_) + " steps in " + std::to_string(rounds_) + " rounds" : "no polynomial";
}

}  // namespace ratchet::annealing
