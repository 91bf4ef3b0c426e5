#include "search/local/annealing/move_builder.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "support/int128.hpp"

namespace ratchet::annealing {
namespace {

std::vector<RowId> rows_of_inputs(const Definitions& definitions) {
  std::vector<RowId> entries;
  for (RowId row = 0; row < definitions.heads.size(); ++row) {
    if (definitions.heads[row] == kFalse) entries.push_back(row);
  }
  return entries;
}

}  // namespace

MoveBuilder::MoveBuilder(const Model& model, const Definitions& definitions, const GeneralIntegers& integers,
                         Random& random)
    : rows_(model.rows),
      integers_(integers),
      moves_whole_(model.variable_count, false),
      random_(random),
      entries_(rows_of_inputs(definitions)),
      slacks_(model, definitions, entries_),
      costs_(model.literal_codes(), 0),
      values_(model.variable_count),
      is_flipped_(model.variable_count) {
  for (RowId id = 0; id < rows_.size() && choices_.size() < rows_.linear_count(); ++id) {
    if (rows_.is_clause(id)) continue;
    const Row row = rows_[id];
    choices_.push_back(1 + static_cast<std::uint32_t>(row.size() * (1 - ratio(row.degree(), row.coefficient_sum()))));
  }
  for (Var var = 0; var < model.variable_count; ++var) moves_whole_[var] = integers.is_bit(var);
  for (const Lit head : definitions.defined)
    integers.for_each_bit(head.var(), [this](Var bit, std::int64_t /*weight*/) { moves_whole_[bit] = false; });
  for (const auto& [cost, lit] : model.objective.terms) {
    costs_[lit.code()] = static_cast<float>(ratio(cost, 1));
    costs_[(~lit).code()] = -costs_[lit.code()];
  }
}

void MoveBuilder::flip(Var var) {
  values_.flip(var);
  ticks_ += slacks_.make_true(values_.true_literal(var), [this](std::uint32_t entry, bool violated) {
    if (violated) maybe_violated_.push_back(entry);
  });
}

void MoveBuilder::set(Lit lit) {
  if (!values_.holds(lit)) flip(lit.var());
  maybe_violated_.clear();
}

void MoveBuilder::undo() {
  for (const Var var : flips_) flip(var);
  flips_.clear();
  maybe_violated_.clear();
}

std::int64_t MoveBuilder::room_to_rise(Lit lit) const {
  const std::int64_t value = integers_.value(lit.var(), values_);
  return lit.negated() ? value : integers_.largest(lit.var()) - value;
}

MoveBuilder::Step MoveBuilder::first_step(Var var) {
  if (!moves_whole_[var]) return {~values_.true_literal(var)};
  const Step step{Lit(integers_.lowest_bit(var), random_.chance(0.5)), random_.chance(0.5) ? 1 : integers_.weight(var)};
  return {step.literal ^ (room_to_rise(step.literal) < step.amount), step.amount};
}

void MoveBuilder::take(Step step) {
  const Var var = step.literal.var();
  is_flipped_.insert(var);
  if (!moves_whole_[var]) return flip(flips_.emplace_back(var));
  const std::int64_t value = integers_.value(var, values_) + (step.literal.negated() ? -step.amount : step.amount);
  integers_.for_each_bit(var, [&](Var bit, std::int64_t weight) {
    if (values_[bit] != ((value & weight) != 0)) flip(flips_.emplace_back(bit));
  });
  std::ranges::sort(maybe_violated_);  // a row may have crossed with several bits
  maybe_violated_.erase(std::unique(maybe_violated_.begin(), maybe_violated_.end()), maybe_violated_.end());
}

bool MoveBuilder::build(Var first) {
  constexpr std::size_t kLongestChain = 16;
  flips_.clear();
  is_flipped_.clear();
  thrifty_ = random_.chance(0.5);
  ticks_ += 20;
  std::size_t steps = 0;
  for (std::optional<Step> step = first_step(first); step;) {
    take(*step);
    const std::optional<std::uint32_t> entry = tightest_violated();
    if (!entry) return true;
    if (++steps + maybe_violated_.size() / 2 >= kLongestChain) break;
    step = best_mending(*entry);
  }
  undo();
  return false;
}

std::optional<std::uint32_t> MoveBuilder::tightest_violated() {
  ticks_ += 4 + 2 * maybe_violated_.size();
  std::erase_if(maybe_violated_, [this](std::uint32_t entry) { return slacks_[entry] >= 0; });
  if (maybe_violated_.empty()) return std::nullopt;
  return std::ranges::min(maybe_violated_, {}, [this](std::uint32_t entry) {
    const RowId row = entries_[entry];
    return rows_.is_clause(row) ? rows_.literals(row).size() : choices_[rows_.linear_index(row)];
  });
}

// Looks at a stretch of the row, from a random literal that can mend it on.
std::optional<MoveBuilder::Step> MoveBuilder::best_mending(std::uint32_t violated) {
  constexpr std::size_t kStretch = 32;
  const Row row = rows_[entries_[violated]];
  const std::span<const Lit> literals = row.literals;
  std::optional<Step> best;
  std::pair least_harm{std::numeric_limits<std::int32_t>::max(), 0.0F};
  std::size_t position = random_.below(literals.size());
  std::size_t passed = 0;
  for (std::size_t end = literals.size(); passed < end; ++passed) {
    const std::size_t at = std::exchange(position, position + 1 == literals.size() ? 0 : position + 1);
    const Lit lit = literals[at];
    std::int64_t amount = values_.holds(lit) ? 0 : 1;
    if (moves_whole_[lit.var()]) {
      if (integers_.weight(lit.var()) > 1) continue;
      amount = std::min((-slacks_[violated] - 1) / row.narrow_coefficient(at) + 1, room_to_rise(lit));
    }
    if (amount == 0 || is_flipped_.contains(lit.var())) continue;
    if (!best) end = std::min(end, passed + kStretch);
    std::pair harm{0, thrifty_ ? costs_[lit.code()] * static_cast<float>(amount) : 0};
    ticks_ += slacks_.for_each(~lit, [&](std::uint32_t entry, std::int64_t coefficient) {
      harm.first += static_cast<std::int32_t>(slacks_[entry] < Int128{coefficient} * amount);
    });
    if (harm < least_harm) {
      least_harm = harm;
      best = {lit, amount};
    }
    if (harm.first == 0 && harm.second == 0) break;
  }
  ticks_ += 8 + passed;
  return best;
}

}  // namespace ratchet::annealing
