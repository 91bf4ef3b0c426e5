#include "presolve/equivalences.hpp"

#include <algorithm>

#include "support/flat_lists.hpp"

namespace ratchet {
namespace {

// Tarjan's strongly connected components, with a stack of its own because implication chains run to millions.
class StrongComponents {
 public:
  StrongComponents(const FlatLists<Lit>& implied, std::size_t literal_codes)
      : implied_(implied), order_(literal_codes, kUnseen), leader_(literal_codes) {
    for (std::uint32_t code = 0; code < literal_codes; ++code) {
      if (order_[code] == kUnseen) explore(Lit::from_code(code));
    }
  }

  Lit leader(Lit lit) const { return leader_[lit.code()]; }

 private:
  static constexpr std::uint32_t kUnseen = 0;
  static constexpr std::uint32_t kDone = ~std::uint32_t{0};

  struct Frame {
    Lit literal;
    std::uint32_t lowest;
    std::span<const Lit> unvisited;
  };

  void enter(Lit lit) {
    order_[lit.code()] = ++entered_;
    open_.push_back(lit);
    path_.push_back({lit, entered_, implied_[lit.code()]});
  }

  void explore(Lit root) {
    enter(root);
    while (!path_.empty()) {
      Frame& frame = path_.back();
      if (frame.unvisited.empty()) {
        leave();
        continue;
      }
      const Lit next = frame.unvisited.front();
      frame.unvisited = frame.unvisited.subspan(1);
      if (order_[next.code()] == kUnseen) {
        enter(next);
      } else {
        frame.lowest = std::min(frame.lowest, order_[next.code()]);
      }
    }
  }

  void leave() {
    const Frame frame = path_.back();
    path_.pop_back();
    if (frame.lowest < order_[frame.literal.code()]) {
      path_.back().lowest = std::min(path_.back().lowest, frame.lowest);
      return;
    }
    const auto first = std::find(open_.rbegin(), open_.rend(), frame.literal).base() - 1;
    const Lit least = *std::min_element(first, open_.end());
    for (const Lit member : std::span(first, open_.end())) {
      order_[member.code()] = kDone;
      leader_[member.code()] = least;
    }
    open_.erase(first, open_.end());
  }

  const FlatLists<Lit>& implied_;
  std::vector<std::uint32_t> order_;
  std::vector<Lit> leader_;
  std::vector<Lit> open_;
  std::vector<Frame> path_;
  std::uint32_t entered_ = 0;
};

}  // namespace

bool merge_equivalent_literals(const Model& model, Substitution& substitution, PresolveLog* log) {
  const FlatLists<Lit> implied(model.literal_codes(), [&](auto emit) {
    for (RowId row = 0; row < model.rows.size(); ++row) {
      const std::span<const Lit> clause = model.rows.literals(row);
      if (clause.size() != 2 || !model.rows.is_clause(row)) continue;
      if (!substitution.keeps(clause[0].var()) || !substitution.keeps(clause[1].var())) continue;
      emit((~clause[0]).code(), clause[1]);
      emit((~clause[1]).code(), clause[0]);
    }
  });
  const StrongComponents components(implied, model.literal_codes());
  for (Var var = 0; var < model.variable_count; ++var) {
    const Lit leader = components.leader(Lit(var));
    if (leader == components.leader(~Lit(var))) {
      if (log != nullptr) log->fix_by_probing(leader);
      return false;
    }
    if (leader.var() == var) continue;
    if (log != nullptr) log->merge_equivalent(Lit(var), leader);
    substitution.replace(Lit(var), leader);
  }
  return true;
}

}  // namespace ratchet
