#include "pareto/walk.hpp"

#include <algorithm>
#include <cmath>

namespace ratchet::pareto {

// It is set up on the thread that watches the time.
bool Walk::suits(const Model& model, std::span<const Objective> objectives) {
  constexpr std::size_t kMostLiterals = 2'000'000;
  const auto is_narrow = [](const Objective& objective) { return objective.total_weight().fits_int64(); };
  return model.variable_count > 0 && model.rows.literal_count() <= kMostLiterals &&
         annealing::GateNetwork::fits(model) && std::ranges::all_of(objectives, is_narrow);
}

Walk::Walk(const Model& model, std::span<const Objective> objectives, Archive& archive, std::uint64_t seed)
    : model_(model),
      objectives_(objectives),
      archive_(archive),
      random_(seed),
      costs_(model.variable_count,
             [&](auto emit) {
               for (std::uint32_t place = 0; place < objectives.size(); ++place) {
                 for (const auto& [cost, lit] : objectives[place].terms)
                   emit(lit.var(), Cost{place, lit.negated() ? -cost.to_int64() : cost.to_int64()});
               }
             }),
      // Each member is a whole solution, which may have to be printed when the time is up.
      most_members_(std::clamp<std::size_t>(20'000'000 / model.variable_count, 100, 20'000)),
      weights_(objectives.size()) {}

void Walk::begin() {
  constexpr int kSamples = 4;
  std::vector<Archive::Member>& members = archive_.members();
  Archive::Member* start = &members.back();
  for (int sample = 0; sample < kSamples; ++sample) {
    Archive::Member& other = members[random_.below(members.size())];
    if (sample == 0 || other.walks < start->walks) start = &other;
  }
  for (const Var var : network_.inputs()) builder_.set(start->values->true_literal(var));
  network_.carry_to(*start->values);
  network_.commit();
  here_ = values_of(objectives_, network_.values());

  // A member that is good in an objective is likely best for a sum that favours that one.
  for (std::size_t objective = 0; objective < weights_.size(); ++objective) {
    const double standing = (as_double(here_[objective]) - archive_.least()[objective]) / archive_.spread(objective);
    const double noise = 0.5 + random_.below(1U << 10U) * 0x1p-10;
    weights_[objective] = noise * std::max(0.02, 1 - standing) / archive_.spread(objective);
  }
  height_ = 0;
  tolerance_ = start->walks++ % 2 == 0 ? 0 : random_.below(1U << 10U) * 0x1p-10;
  moves_left_ = 50 + 2 * network_.inputs().size();
  ticks_ += 2 * (model_.variable_count + costs_.all().size());
}

double Walk::add_to_archive() {
  const std::vector<Archive::Member>& members = archive_.members();
  const auto is_dominated = [&](const Archive::Member& member) { return is_nowhere_above(next_, member.point); };
  if (members.size() >= most_members_ && std::ranges::none_of(members, is_dominated)) return 0;
  auto values = std::make_shared<Assignment>(network_.values());
  ticks_ += model_.variable_count + model_.rows.literal_count() + costs_.all().size();
  if (!evaluate(model_, *values)) return 0;
  Point point = values_of(objectives_, *values);
  if (point != next_ && archive_.covers(point)) return 0;
  return std::pow(archive_.add({std::move(point), std::move(values), kName}), 2);
}

double Walk::move() {
  constexpr double kWindow = 1000;
  ticks_ += 30;
  if (!builder_.build(random_.pick(network_.inputs()))) return 0;
  for (const Var var : builder_.flips()) network_.flip_input(var);
  network_.carry();
  next_ = here_;
  double rise = 0;
  for (const Var var : network_.changed()) {
    for (const auto [objective, of_true] : costs_[var]) {
      const std::int64_t change = network_.values()[var] ? of_true : -of_true;
      next_[objective] += change;
      rise += weights_[objective] * static_cast<double>(change);
    }
  }
  const bool is_solution = network_.violation() == 0;
  const bool is_new = is_solution && !is_nowhere_above(here_, next_) && !archive_.covers(next_);
  const double gain = is_new ? add_to_archive() : 0;
  if (rise > 0) typical_rise_ += (rise - typical_rise_) / kWindow;
  if (is_solution && (rise <= 0 || height_ + rise <= tolerance_ * typical_rise_)) {
    network_.commit();
    here_ = next_;
    height_ = std::max(0.0, height_ + rise);
  } else {
    network_.undo();
    builder_.undo();
  }
  return gain;
}

double Walk::run(std::uint64_t ticks) {
  const std::uint64_t last_tick = this->ticks() + ticks;
  double gain = 0;
  if (network_.inputs().empty()) ticks_ += ticks;
  for (; this->ticks() < last_tick; --moves_left_) {
    if (moves_left_ == 0) begin();
    gain += move();
    ticks_ += archive_.take_ticks();
  }
  return gain;
}

}  // namespace ratchet::pareto
