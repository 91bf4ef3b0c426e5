#include "search/local/annealing/gate_network.hpp"

#include <algorithm>

namespace ratchet::annealing {
namespace {

std::vector<RowId> defining_rows(const Definitions& definitions) {
  std::vector<RowId> entries;
  for (RowId row = 0; row < definitions.heads.size(); ++row) {
    if (definitions.heads[row].var() != kNoVar) entries.push_back(row);
  }
  entries.insert(entries.end(), definitions.checked.begin(), definitions.checked.end());
  return entries;
}

}  // namespace

bool GateNetwork::fits(const Model& model) {
  return !model.rows.any_wide() && model.objective.total_weight().fits_int64();
}

GateNetwork::GateNetwork(const Model& model, const Definitions& definitions)
    : GateNetwork(model, definitions, defining_rows(definitions)) {}

GateNetwork::GateNetwork(const Model& model, const Definitions& definitions, std::span<const RowId> entries)
    : values_(model.variable_count),
      nodes_(model.variable_count),
      heads_(entries.size()),
      slacks_(model, definitions, entries),
      ticks_(10 * model.rows.literal_count()) {
  std::ranges::transform(entries, heads_.begin(), [&](RowId row) { return definitions.heads[row]; });
  for (const Term& term : model.objective.terms) {
    nodes_[term.literal.var()].cost = (term.literal.negated() ? -1 : 1) * term.coefficient.to_int64();
    if (term.literal.negated()) cost_ += term.coefficient.to_int64();
  }
  for (const RowId row : definitions.checked)
    scales_.push_back(ratio(model.rows[row].size(), model.rows[row].coefficient_sum()));
  measure_depths(model, definitions);
  for (std::uint32_t entry = 0; entry < heads_.size(); ++entry) {
    if (slacks_[entry] < 0) note_crossing(entry, true);
  }
  for (const Lit head : definitions.defined) {
    const Node& node = nodes_[head.var()];
    if (head.negated() && node.askers == 0) flip(head.var());
  }
  carry();
  commit();
}

void GateNetwork::measure_depths(const Model& model, const Definitions& definitions) {
  const std::vector<Lit>& defined = definitions.defined;
  const FlatLists<RowId> rows_of(model.variable_count, [&](auto emit) {
    for (RowId row = 0; row < model.rows.size(); ++row) {
      if (definitions.heads[row].var() != kNoVar) emit(definitions.heads[row].var(), row);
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

inline void GateNetwork::note_crossing(std::uint32_t entry, bool violated) {
  const Lit head = heads_[entry];
  if (head == kTrue) return;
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
  ticks_ +=
      2 + slacks_.make_true(~lost, [this](std::uint32_t entry, bool violated) { note_crossing(entry, violated); });
}

double GateNetwork::violation() {
  double sum = 0;
  auto entry = static_cast<std::uint32_t>(heads_.size() - scales_.size());
  for (const double scale : scales_) sum -= scale * static_cast<double>(std::min<std::int64_t>(0, slacks_[entry++]));
  ticks_ += scales_.size();
  return sum;
}

void GateNetwork::flip_input(Var var) {
  flip(var);
  changed_.push_back(var);
}

void GateNetwork::carry_to(const Assignment& values) {
  for (const Var var : inputs_) {
    if (values_[var] != values[var]) flip_input(var);
  }
  carry();
  ticks_ += inputs_.size();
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
