#include "search/local/annealing/circuit.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "search/local/annealing/definability.hpp"
#include "support/flat_lists.hpp"

namespace ratchet::annealing {
namespace {

// Goes from the inputs forwards. A variable is a gate once the clauses whose other variables are all settled determine
// it. Variables that no clauses determine are inputs, and so is the first in the file wherever gates form a cycle.
class GateFinder {
 public:
  GateFinder(const Model& model, Circuit circuit)
      : rows_(model.rows),
        result_(std::move(circuit)),
        clauses_(model.literal_codes(),
                 [&](auto emit) {
                   for (RowId row = 0; row < rows_.size(); ++row) {
                     if (result_.heads[row] != kFalse || !rows_.is_clause(row)) continue;
                     for (const Lit lit : rows_.literals(row)) emit(lit.code(), row);
                   }
                 }),
        test_(rows_, model.literal_codes()),
        cost_literals_(cost_literals(model)),
        at_best_(model.variable_count),
        is_settled_(model.variable_count, false),
        is_queued_(model.variable_count, false),
        is_gate_(model.variable_count, false),
        unsettled_(rows_.size()),
        marks_(model.literal_codes()) {
    for (RowId row = 0; row < rows_.size(); ++row) unsettled_[row] = rows_[row].size();
    for (const Lit head : result_.defined) is_settled_[head.var()] = true;
  }

  std::optional<Circuit> run() {
    const std::size_t inputs = at_best_.size() - result_.defined.size();
    for (Var var = 0; var < at_best_.size() && has_time(); ++var)
      at_best_[var] = test_.test(var, clauses_[Lit(var).code()], clauses_[(~Lit(var)).code()]);
    const auto are_enough = [&](std::size_t gates) { return 2 * gates > inputs; };
    if (!are_enough(at_best_.size() - static_cast<std::size_t>(std::ranges::count(at_best_, Definability::none))))
      return std::nullopt;
    for (const bool in_cycle : {false, true}) {
      for (Var var = 0; var < at_best_.size(); ++var) {
        if (in_cycle) find_gates();
        if (!is_settled_[var] && (in_cycle || at_best_[var] == Definability::none)) settle(var);
      }
    }
    if (!are_enough(gates_.size())) return std::nullopt;
    result_.defined.insert(result_.defined.end(), gates_.rbegin(), gates_.rend());
    list_kept_rows();
    freeze_inputs_of_guards();
    return std::move(result_);
  }

  std::uint64_t ticks() const { return ticks_ + test_.ticks(); }

 private:
  bool has_time() const { return ticks() < 10'000'000 + 150 * std::uint64_t{rows_.literal_count()}; }

  void settle(Var var) {
    is_settled_[var] = true;
    for (const Lit side : {Lit(var), ~Lit(var)}) {
      ticks_ += 4 * clauses_[side.code()].size();
      for (const RowId row : clauses_[side.code()]) {
        if (--unsettled_[row] != 1) continue;
        const Var last =
            std::ranges::find_if(rows_.literals(row), [&](Lit lit) { return !is_settled_[lit.var()]; })->var();
        if (at_best_[last] == Definability::none || is_queued_[last]) continue;
        is_queued_[last] = true;
        queue_.push_back(last);
      }
    }
  }

  void find_gates() {
    for (std::size_t next = 0; next < queue_.size() && has_time(); ++next) {
      const Var var = queue_[next];
      is_queued_[var] = false;
      if (is_settled_[var]) continue;
      for (const bool negated : {false, true}) {
        const std::span<const RowId> all = clauses_[Lit(var, negated).code()];
        std::vector<RowId>& ready = ready_.at(negated ? 1 : 0);
        ready.clear();
        std::ranges::copy_if(all, std::back_inserter(ready), [&](RowId row) { return unsettled_[row] == 1; });
        ticks_ += 10 + all.size();
      }
      if (test_.test(var, ready_[0], ready_[1]) >= at_best_[var]) define(var);
    }
    queue_.clear();
  }

  // A clause for the other value always holds if it clashes with each clause that asks for the head.
  void define(Var var) {
    const Lit head = cost_literals_[var] == kFalse ? Lit(var) : cost_literals_[var];
    std::vector<RowId> asking;
    std::vector<RowId> opposing;
    for (const RowId row : test_.gate())
      (std::ranges::count(rows_.literals(row), head) > 0 ? asking : opposing).push_back(row);
    for (const RowId row : asking) result_.heads[row] = head;
    for (const RowId row : opposing) {
      marks_.clear();
      for (const Lit lit : rows_.literals(row)) marks_.insert((~lit).code());
      const auto clashes = [&](Lit lit) { return lit != head && marks_.contains(lit.code()); };
      if (std::ranges::all_of(asking, [&](RowId other) { return std::ranges::any_of(rows_.literals(other), clashes); }))
        result_.heads[row] = kTrue;
    }
    for (const Lit lit : test_.guards()) {
      if (cost_literals_[lit.var()] == kFalse) result_.is_frozen[lit.var()] = true;
    }
    ticks_ += 20 + 4 * asking.size() * opposing.size();
    gates_.push_back(head);
    is_gate_[var] = true;
    settle(var);
  }

  void list_kept_rows() {
    const auto is_gate = [&](Lit lit) { return static_cast<bool>(is_gate_[lit.var()]); };
    for (RowId row = 0; row < rows_.size(); ++row) {
      if (result_.heads[row] != kFalse || std::ranges::none_of(rows_.literals(row), is_gate)) continue;
      result_.heads[row] = kTrue;
      result_.kept.push_back(row);
    }
  }

  void freeze_inputs_of_guards() {
    for (const Lit head : std::span(result_.defined).last(gates_.size())) {
      if (!result_.is_frozen[head.var()]) continue;
      for (const RowId row : clauses_[head.code()]) {
        if (result_.heads[row] != head) continue;
        for (const Lit lit : rows_.literals(row)) result_.is_frozen[lit.var()] = true;
      }
    }
  }

  const Rows& rows_;
  Circuit result_;
  FlatLists<RowId> clauses_;  // by literal, those that define nothing yet
  DefinabilityTest test_;
  std::vector<Lit> cost_literals_;
  std::vector<Definability> at_best_;  // by variable, with all of its clauses
  std::vector<bool> is_settled_;       // as an input or as a gate
  std::vector<bool> is_queued_;
  std::vector<bool> is_gate_;
  std::vector<std::uint32_t> unsettled_;  // by row, how many of its variables are
  std::vector<Var> queue_;
  std::array<std::vector<RowId>, 2> ready_;
  std::vector<Lit> gates_;  // each after those that it depends on
  StampSet marks_;
  std::uint64_t ticks_ = 5 * std::uint64_t{rows_.literal_count()};
};

}  // namespace

std::uint64_t Circuit::add_constrained_gates(const Model& model) {
  if (!checked.empty()) return 0;
  GateFinder finder(model, *this);
  if (std::optional<Circuit> larger = finder.run()) *this = std::move(*larger);
  return finder.ticks();
}

}  // namespace ratchet::annealing
