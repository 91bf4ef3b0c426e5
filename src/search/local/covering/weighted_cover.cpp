#include "search/local/covering/weighted_cover.hpp"

#include <cassert>
#include <utility>

#include "search/subproblem.hpp"

namespace ratchet::covering {

WeightedCover::WeightedCover(const Model& model)
    : rows_(model.rows),
      rows_of_(list_rows_by_variable(model)),
      sets_(model.variable_count),
      costs_(model.variable_count, 0),
      states_(rows_.size()) {
  for (const auto& [cost, lit] : model.objective.terms) {
    costs_[lit.var()] = cost.to_int64();
    sets_[lit.var()].per_cost = ratio(1, cost);
  }
  for (RowId row = 0; row < rows_.size(); ++row) {
    states_[row].word = row;
    uncovered_.push_back(row);
    change_scores(row, 1);
  }
}

void WeightedCover::change_scores(RowId row, std::int64_t amount) {
  const std::span<const Lit> literals = rows_.literals(row);
  for (const Lit lit : literals) {
    sets_[lit.var()].score += amount;
    sets_[lit.var()].may_return = true;
  }
  ticks_ += 2 + literals.size() / 2;
}

void WeightedCover::sift(Var var, std::uint32_t place) {
  const Entry entry{sets_[var].merit(), sets_[var].flipped_at, var};
  const auto fill_from = [&](std::uint32_t source) {
    heap_[place] = heap_[source];
    sets_[heap_[place].var].place = place;
    place = source;
    ticks_ += 2;
  };
  while (place > 0 && entry < heap_[(place - 1) / 2]) fill_from((place - 1) / 2);
  for (std::uint32_t child = 2 * place + 1; child < heap_.size(); child = 2 * place + 1) {
    if (child + 1 < heap_.size() && heap_[child + 1] < heap_[child]) ++child;
    if (entry < heap_[child]) break;
    fill_from(child);
  }
  heap_[place] = entry;
  sets_[var].place = place;
  sets_[var].score_in_heap = sets_[var].score;
  ticks_ += 3;
}

Var WeightedCover::least_useful() {
  assert(cost_ > 0);
  if (heap_.empty()) return newest_;
  while (sets_[heap_.front().var].score != sets_[heap_.front().var].score_in_heap) sift(heap_.front().var, 0);
  return heap_.front().var;
}

// What a set gains by coming is what it loses by going, so a flip leaves its own score as it is.
void WeightedCover::add(Var var) {
  Set& set = sets_[var];
  assert(!set.chosen);
  const std::int64_t gain = set.score;
  for (const RowId row : rows_of_[var]) {
    RowState& state = states_[row];
    if (state.cover_count == 1) {
      Set& other = sets_[state.word];
      other.score -= state.weight;
      if (other.score < other.score_in_heap) sift(state.word, other.place);
    }
    if (state.cover_count++ == 0) {
      states_[uncovered_.back()].word = state.word;
      uncovered_[state.word] = uncovered_.back();
      uncovered_.pop_back();
      state.word = 0;
      change_scores(row, -state.weight);
    }
    state.word ^= var;
  }
  set = {.score = gain, .per_cost = set.per_cost, .flipped_at = ++flips_, .chosen = true};
  if (const Var older = std::exchange(newest_, var); older != kNoVar) {
    heap_.emplace_back();
    sift(older, static_cast<std::uint32_t>(heap_.size() - 1));
  }
  cost_ += costs_[var];
  ticks_ += 6 + rows_of_[var].size();
}

void WeightedCover::remove(Var var) {
  Set& set = sets_[var];
  assert(set.chosen);
  if (var == newest_) {
    newest_ = kNoVar;
  } else {
    const Var last = heap_.back().var;
    heap_.pop_back();
    if (last != var) sift(last, set.place);
  }
  const std::int64_t loss = set.score;
  for (const RowId row : rows_of_[var]) {
    RowState& state = states_[row];
    state.word ^= var;
    if (--state.cover_count == 1) sets_[state.word].score += state.weight;
    if (state.cover_count > 0) continue;
    state.word = static_cast<std::uint32_t>(uncovered_.size());
    uncovered_.push_back(row);
    change_scores(row, state.weight);
  }
  set = {.score = loss, .per_cost = set.per_cost, .flipped_at = ++flips_, .may_return = false};
  cost_ -= costs_[var];
  ticks_ += 6 + rows_of_[var].size();
}

void WeightedCover::raise_uncovered() {
  for (const RowId row : uncovered_) {
    ++states_[row].weight;
    for (const Lit lit : rows_.literals(row)) ++sets_[lit.var()].score;
    ticks_ += 2 + rows_.literals(row).size() / 2;
  }
}

}  // namespace ratchet::covering
