#include "presolve/counter_finder.hpp"

#include <algorithm>
#include <unordered_map>

#include "presolve/counter_merge.hpp"
#include "support/flat_lists.hpp"

namespace ratchet {
namespace {

bool is_short_clause(const Rows& rows, RowId row) { return rows.is_clause(row) && rows.literals(row).size() <= 3; }

// Grows nodes from pairs of leaves upwards. A guess may be wrong, and then only fails to grow: CounterMerge checks
// each.
class CounterFinder {
  using Node = CounterTree::Node;

 public:
  explicit CounterFinder(const Model& model)
      : rows_(model.rows),
        clauses_with_(model.literal_codes(),
                      [&](auto emit) {
                        for (RowId row = 0; row < rows_.size(); ++row) {
                          if (!is_short_clause(rows_, row)) continue;
                          for (const Lit lit : rows_.literals(row)) emit(lit.code(), row);
                        }
                      }),
        used_elsewhere_(model.variable_count, false),
        merge_(model) {
    for (const Term& term : model.objective.terms) used_elsewhere_[term.literal.var()] = true;
    for (RowId row = 0; row < rows_.size(); ++row) {
      if (is_short_clause(rows_, row)) continue;
      for (const Lit lit : rows_.literals(row)) used_elsewhere_[lit.var()] = true;
    }
  }

  std::vector<CounterTree> run() {
    for (std::uint32_t code = 0; code < 2 * used_elsewhere_.size() && work_left_ > 0; ++code)
      pair_leaves_below(Lit::from_code(code));
    for (std::size_t next = 0; next < nodes_.size() && work_left_ > 0; ++next) {
      if (!has_parent_[next]) find_parent(next);
    }
    return disjoint_trees();
  }

 private:
  static Node leaf(Lit lit) { return {.outputs = {{lit, 1, {true, true}}}}; }

  Lit other_than(Lit lit, RowId binary) const {
    const std::span<const Lit> pair = rows_.literals(binary);
    return pair[pair[0] == lit ? 1 : 0];
  }

  // Two leaves each imply the first output, and together the second.
  void pair_leaves_below(Lit first) {
    constexpr std::size_t kMostImplications = 4;  // they may also come from the next output and from the parent
    if (used_elsewhere_[first.var()] || node_of_.contains(first.var())) return;
    std::vector<RowId> binaries;
    std::ranges::copy_if(clauses_with_[first.code()], std::back_inserter(binaries),
                         [&](RowId row) { return rows_.literals(row).size() == 2; });
    for (std::size_t one = 0; one < binaries.size() && binaries.size() <= kMostImplications; ++one) {
      for (std::size_t other = 0; other < one; ++other)
        pair_leaves(~other_than(first, binaries[one]), ~other_than(first, binaries[other]), first);
    }
  }

  void pair_leaves(Lit one, Lit other, Lit first) {
    if (clauses_with_[(~other).code()].size() < clauses_with_[(~one).code()].size()) std::swap(one, other);
    for (const RowId row : clauses_with_[(~one).code()]) {
      --work_left_;
      const std::span<const Lit> clause = rows_.literals(row);
      if (clause.size() < 3 || std::ranges::find(clause, ~other) == clause.end()) continue;
      const Lit second = *std::ranges::find_if(clause, [&](Lit lit) { return lit != ~one && lit != ~other; });
      if (used_elsewhere_[second.var()] || second.var() == first.var()) continue;
      const std::array variables{one.var(), other.var(), first.var(), second.var()};
      std::vector<RowId> clauses;
      for (const Var var : {first.var(), second.var()}) append_clauses_within(var, variables, clauses);
      std::erase_if(clauses, [&](RowId other_row) { return lies_within(other_row, std::span(variables).last(2)); });
      if (std::optional<Node> node = merge_(leaf(one), leaf(other), std::move(clauses)))
        return add(std::move(*node), add_leaf(one), add_leaf(other));
    }
  }

  bool lies_within(RowId row, std::span<const Var> variables) const {
    return std::ranges::all_of(rows_.literals(row),
                               [&](Lit lit) { return std::ranges::find(variables, lit.var()) != variables.end(); });
  }

  void append_clauses_within(Var var, std::span<const Var> variables, std::vector<RowId>& clauses) {
    for (const Lit lit : {Lit(var), ~Lit(var)}) {
      work_left_ -= std::ssize(clauses_with_[lit.code()]);
      for (const RowId row : clauses_with_[lit.code()]) {
        if (lies_within(row, variables)) clauses.push_back(row);
      }
    }
  }

  // The clauses of its outputs other than its own, if nothing else holds them. A parent must account for them all.
  std::optional<std::vector<RowId>> uses_of(const Node& node) {
    std::vector<RowId> uses;
    for (const CounterTree::Output& output : node.outputs) {
      if (used_elsewhere_[output.literal.var()]) return std::nullopt;
      for (const Lit lit : {output.literal, ~output.literal}) {
        work_left_ -= std::ssize(clauses_with_[lit.code()]);
        std::ranges::copy_if(clauses_with_[lit.code()], std::back_inserter(uses),
                             [&](RowId row) { return !std::ranges::binary_search(node.clauses, row); });
      }
    }
    return uses;
  }

  // A longest clause among its uses holds an output of its sibling, or the leaf that is its sibling.
  void find_parent(std::size_t index) {
    const std::optional<std::vector<RowId>> uses = uses_of(nodes_[index]);
    if (!uses) return;
    const auto is_foreign = [&](Lit lit) { return !is_output(nodes_[index], lit.var()); };
    const auto telling = std::ranges::max_element(
        *uses, {}, [&](RowId row) { return std::ranges::count_if(rows_.literals(row), is_foreign); });
    if (telling == uses->end()) return;
    for (const Lit lit : rows_.literals(*telling)) {
      const auto sibling = node_of_.find(lit.var());
      if (is_foreign(lit) && sibling != node_of_.end() && join_node(index, sibling->second, *uses)) return;
    }
    for (const Lit lit : rows_.literals(*telling)) {
      if (is_foreign(lit) && (join_leaf(index, ~lit, *uses) || join_leaf(index, lit, *uses))) return;
    }
  }

  static bool is_output(const Node& node, Var var) {
    return std::ranges::any_of(node.outputs, [&](const auto& output) { return output.literal.var() == var; });
  }

  // Which side is which is a choice in each tree, so the sibling's may have to be swapped.
  bool join_node(std::size_t index, std::size_t sibling, std::vector<RowId> clauses) {
    const std::optional<std::vector<RowId>> uses = has_parent_[sibling] ? std::nullopt : uses_of(nodes_[sibling]);
    if (!uses) return false;
    clauses.insert(clauses.end(), uses->begin(), uses->end());
    for (const bool swapped : {false, true}) {
      if (swapped) swap_sides(sibling);
      if (std::optional<Node> node = merge_(nodes_[index], nodes_[sibling], clauses)) {
        add(std::move(*node), index, sibling);
        return true;
      }
    }
    return false;
  }

  // The leaf alone may imply an output, in a clause that is not among the node's uses.
  bool join_leaf(std::size_t index, Lit lit, std::vector<RowId> clauses) {
    std::vector<Var> outputs;
    for (const RowId row : clauses) {
      const std::span<const Lit> clause = rows_.literals(row);
      if (std::ranges::find(clause, lit.var(), &Lit::var) != clause.end()) continue;
      if (clause.size() > 2) return false;
      for (const Lit other : clause) outputs.push_back(other.var());
    }
    for (const Var var : outputs) append_clauses_within(var, std::array{var, lit.var()}, clauses);
    std::optional<Node> node = merge_(nodes_[index], leaf(lit), std::move(clauses));
    if (node) add(std::move(*node), index, add_leaf(lit));
    return node.has_value();
  }

  void swap_sides(std::size_t top) {
    for (std::vector<std::size_t> pending{top}; !pending.empty(); --work_left_) {
      Node& node = nodes_[pending.back()];
      pending.pop_back();
      std::ranges::reverse(node.most);
      std::ranges::reverse(node.bounds);
      for (CounterTree::Output& output : node.outputs)
        output = {~output.literal, node.count_of(output, 1), {output.forced[1], output.forced[0]}};
      if (!node.is_leaf()) pending.insert(pending.end(), node.children.begin(), node.children.end());
    }
  }

  std::size_t add_leaf(Lit lit) {
    nodes_.push_back(leaf(lit));
    has_parent_.push_back(true);
    return nodes_.size() - 1;
  }

  void add(Node node, std::size_t left, std::size_t right) {
    node.children = {left, right};
    has_parent_[left] = has_parent_[right] = true;
    for (const CounterTree::Output& output : node.outputs) node_of_[output.literal.var()] = nodes_.size();
    nodes_.push_back(std::move(node));
    has_parent_.push_back(false);
  }

  std::vector<CounterTree> disjoint_trees() {
    constexpr std::int64_t kFewestLeaves = 4;
    std::vector<std::size_t> roots;
    for (std::size_t index = 0; index < nodes_.size(); ++index) {
      if (!has_parent_[index] && nodes_[index].size >= kFewestLeaves) roots.push_back(index);
    }
    std::ranges::stable_sort(roots, std::greater(), [&](std::size_t root) { return nodes_[root].size; });
    std::vector<bool> taken(rows_.size(), false);
    const auto take = [&](RowId row) { return !taken[row] && (taken[row] = true); };
    std::vector<CounterTree> trees;
    for (const std::size_t root : roots) {
      CounterTree tree = extract(root);
      if (std::ranges::all_of(tree.nodes, [&](const Node& node) { return std::ranges::all_of(node.clauses, take); }))
        trees.push_back(std::move(tree));
    }
    return trees;
  }

  CounterTree extract(std::size_t root) {
    CounterTree tree;
    tree.nodes.push_back(std::move(nodes_[root]));
    for (std::size_t next = 0; next < tree.nodes.size(); ++next) {
      for (std::size_t child = 0; child < 2 && !tree.nodes[next].is_leaf(); ++child) {
        const std::size_t old = std::exchange(tree.nodes[next].children.at(child), tree.nodes.size());
        tree.nodes.push_back(std::move(nodes_[old]));
      }
    }
    return tree;
  }

  const Rows& rows_;
  FlatLists<RowId> clauses_with_;     // by literal, those of up to three
  std::vector<bool> used_elsewhere_;  // in another row or in the objective
  CounterMerge merge_;
  std::vector<Node> nodes_;
  std::vector<bool> has_parent_;
  std::unordered_map<Var, std::size_t> node_of_;  // the latest with that output
  std::int64_t work_left_ = 1'000'000 + 10 * static_cast<std::int64_t>(rows_.literal_count());
};

}  // namespace

// An output below the root has no cost, and occurs in short clauses only, of which some are binary and some are not.
bool may_have_counters(const Model& model) {
  constexpr std::uint8_t kInnerOutput = 1U << 2U | 1U << 3U;
  std::vector<std::uint8_t> sizes(model.variable_count, 0);
  for (const Term& term : model.objective.terms) sizes[term.literal.var()] = 1;
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const std::span<const Lit> literals = model.rows.literals(row);
    const auto size = static_cast<std::uint8_t>(is_short_clause(model.rows, row) ? 1U << literals.size() : 1U);
    for (const Lit lit : literals) sizes[lit.var()] |= size;
  }
  return std::ranges::find(sizes, kInnerOutput) != sizes.end();
}

std::vector<CounterTree> find_counter_trees(const Model& model) { return CounterFinder(model).run(); }

}  // namespace ratchet
