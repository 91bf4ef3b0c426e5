#include "engines/annealing/gate_network.hpp"

#include <algorithm>

#include "model/definitions.hpp"

namespace ratchet::annealing {

bool GateNetwork::fits(const Model& model) {
  return !model.rows.any_wide() && model.objective.total_weight().fits_int64();
}

GateNetwork::GateNetwork(const Model& model)
    : values_(model.variable_count), nodes_(model.variable_count), ticks_(10 * model.rows.literal_count()) {
  const Definitions definitions(model);
  for (const Term& term : model.objective.terms) {
    nodes_[term.literal.var()].cost = (term.literal.negated() ? -1 : 1) * term.coefficient.to_int64();
    if (term.literal.negated()) cost_ += term.coefficient.to_int64();
  }
  for (const Lit head : definitions.heads) rows_.push_back({0, head});
  measure_depths(model, definitions.defined);
  list_occurrences(model);
  for (RowId id = 0; id < rows_.size(); ++id) {
    const Row row = model.rows[id];
    const Lit head = rows_[id].head;
    if (head == kTrue) continue;
    rows_[id].slack = row.slack(values_).to_int64() - (head != kFalse && head.negated() ? row.narrow_degree : 0);
    if (rows_[id].slack < 0) note_crossing(id, true);
  }
  for (const Lit head : definitions.defined) {
    const Node& node = nodes_[head.var()];
    if (head.negated() && node.askers == 0) flip(head.var());
  }
  carry();
  commit();
}

void GateNetwork::measure_depths(const Model& model, std::span<const Lit> defined) {
  const FlatLists<RowId> rows_of(model.variable_count, [&](auto emit) {
    for (RowId row = 0; row < rows_.size(); ++row) {
      if (rows_[row].head.var() != kNoVar) emit(rows_[row].head.var(), row);
    }
  });
  for (std::size_t index = defined.size(); index-- > 0;) {
    const Lit head = defined[index];
    std::uint32_t deepest = 0;
    for (const RowId row : rows_of[head.var()]) {
      for (const Lit lit : model.rows.literals(row)) deepest = std::max(deepest, nodes_[lit.var()].depth);
    }
    nodes_[head.var()].head = head;
    nodes_[head.var()].depth = deepest + 1;
    due_.resize(std::max<std::size_t>(due_.size(), deepest + 2));
  }
  for (Var var = 0; var < model.variable_count; ++var) {
    if (nodes_[var].depth == 0) inputs_.push_back(var);
  }
}

void GateNetwork::list_occurrences(const Model& model) {
  const auto for_each = [&](auto visit) {
    for (RowId id = 0; id < rows_.size(); ++id) {
      const Row row = model.rows[id];
      for (std::uint32_t at = 0; at < row.size() && rows_[id].head != kTrue; ++at) {
        if (row.literals[at] == rows_[id].head) continue;
        visit(row.literals[at].code(), Weighted{row.narrow_coefficient(at), id});
      }
    }
  };
  units_ = FlatLists<RowId>(model.literal_codes(), [&](auto emit) {
    for_each([&](std::uint32_t code, Weighted entry) {
      if (entry.coefficient == 1) emit(code, entry.row);
    });
  });
  weighted_ = FlatLists<Weighted>(model.literal_codes(), [&](auto emit) {
    for_each([&](std::uint32_t code, Weighted entry) {
      if (entry.coefficient != 1) emit(code, entry);
    });
  });
}

inline void GateNetwork::note_crossing(RowId row, bool violated) {
  const Lit head = rows_[row].head;
  if (head == kFalse) {
    if (violated) maybe_violated_.push_back(row);
    return;
  }
  Node& node = nodes_[head.var()];
  const bool matters = (violated ? node.askers++ : --node.askers) == 0;
  if (!matters || node.due) return;
  node.due = true;
  due_[node.depth].push_back(head.var());
  least_due_ = due_count_++ == 0 ? node.depth : std::min(least_due_, node.depth);
}

void GateNetwork::flip(Var var) {
  const Lit lost = values_.true_literal(var);
  values_.make_true(~lost);
  cost_ += lost.negated() ? nodes_[var].cost : -nodes_[var].cost;
  const auto add = [this](RowId row, std::int64_t amount) {
    const std::int64_t before = rows_[row].slack;
    if (((rows_[row].slack += amount) ^ before) < 0) note_crossing(row, amount < 0);
  };
  for (const RowId row : units_[(~lost).code()]) add(row, 1);
  for (const RowId row : units_[lost.code()]) add(row, -1);
  ticks_ += 8 + units_[lost.code()].size() + units_[(~lost).code()].size();
  if (weighted_.empty()) return;
  for (const auto [coefficient, row] : weighted_[(~lost).code()]) add(row, coefficient);
  for (const auto [coefficient, row] : weighted_[lost.code()]) add(row, -coefficient);
  ticks_ += weighted_[lost.code()].size() + weighted_[(~lost).code()].size();
}

void GateNetwork::flip_input(Var var) {
  flip(var);
  changed_.push_back(var);
}

RowId GateNetwork::violated_row() {
  while (!maybe_violated_.empty() && rows_[maybe_violated_.back()].slack >= 0) maybe_violated_.pop_back();
  return maybe_violated_.empty() ? kNoRow : maybe_violated_.back();
}

void GateNetwork::carry() {
  for (std::uint32_t depth = least_due_; due_count_ > 0; ++depth) {
    for (const Var var : due_[depth]) {
      Node& node = nodes_[var];
      node.due = false;
      --due_count_;
      if (values_.holds(node.head) == (node.askers > 0)) continue;
      flip(var);
      changed_.push_back(var);
    }
    due_[depth].clear();
  }
}

// Flipping back restores every count, so what falls due on the way is as it should be already.
void GateNetwork::undo() {
  for (const Var var : changed_) flip(var);
  changed_.clear();
  carry();
}

}  // namespace ratchet::annealing
