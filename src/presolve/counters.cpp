#include "presolve/counters.hpp"

#include <algorithm>

#include "presolve/counter_finder.hpp"
#include "presolve/counter_proof.hpp"

namespace ratchet {

class Counters::Replacer {
  using Node = CounterTree::Node;
  using Output = CounterTree::Output;

 public:
  Replacer(Model& model, PresolveLog* log, Counters& result)
      : model_(model),
        log_(log),
        result_(result),
        cost_literals_(cost_literals(model)),
        occurrences_(model.variable_count, 0),
        dropped_(model.rows.size(), false) {
    for (RowId row = 0; row < model.rows.size(); ++row) count_occurrences(row, 1);
  }

  void replace_if_smaller(CounterTree tree) {
    Node& root = tree.nodes.front();
    for (const RowId row : root.clauses) count_occurrences(row, -1);
    std::vector<Statement> statements = bounds_of(tree);
    for (const Output& output : root.outputs) state_output(root, output, statements);
    const auto kept = std::partition(root.outputs.begin(), root.outputs.end(),
                                     [&](const Output& output) { return !is_used(output); });
    for (const RowId row : root.clauses) count_occurrences(row, 1);
    if (!is_worth_replacing(tree, statements)) return;
    add_rows(tree, statements);
    root.outputs.erase(kept, root.outputs.end());
    drop(std::move(tree));
  }

  std::vector<bool> dropped() {
    dropped_.resize(model_.rows.size(), false);
    return dropped_;
  }

 private:
  struct Statement {  // see CounterTree::fewer_than
    std::size_t node = 0;
    std::size_t side = 0;
    std::int64_t count = 0;
    Lit escape = kFalse;
  };

  void count_occurrences(RowId row, std::int32_t change) {
    for (const Lit lit : model_.rows.literals(row)) occurrences_[lit.var()] += change;
  }

  // Otherwise it can take the value that it stands for, at no more cost than its row asks.
  bool is_used(const Output& output) const {
    const Lit costly = cost_literals_[output.literal.var()];
    return occurrences_[output.literal.var()] > 0 ||
           (costly != kFalse && !output.forced.at(costly == output.literal ? 0 : 1));
  }

  // A bound needs no row if one above it is as low.
  static std::vector<Statement> bounds_of(const CounterTree& tree) {
    std::vector<Statement> bounds;
    for (const std::size_t side : CounterTree::kSides) {
      std::vector<std::int64_t> most_above(tree.nodes.size(), tree.nodes.front().size);
      for (std::size_t index = 0; index < tree.nodes.size(); ++index) {
        const Node& node = tree.nodes[index];
        if (node.is_leaf()) continue;
        const std::int64_t most = node.most.at(side);
        if (node.bounds.at(side) && most < most_above[index]) bounds.push_back({index, side, most + 1});
        for (const std::size_t child : node.children)
          most_above[child] = node.bounds.at(side) ? std::min(most, most_above[index]) : most_above[index];
      }
    }
    return bounds;
  }

  // An output that only the objective holds needs only the row that makes it cost.
  void state_output(const Node& root, const Output& output, std::vector<Statement>& statements) const {
    for (const std::size_t side : CounterTree::kSides) {
      const Lit lit = output.literal ^ (side == 1);
      if (output.forced.at(side) && (is_used(output) || cost_literals_[lit.var()] == lit))
        statements.push_back({0, side, root.count_of(output, side), lit});
    }
  }

  // Many outputs share the work of counting in a tree, and would not in rows. A proof states each output's meaning.
  bool is_worth_replacing(const CounterTree& tree, std::span<const Statement> statements) const {
    constexpr std::int64_t kMostProofTerms = 30'000'000;
    std::int64_t clauses = 0;
    std::int64_t proof_terms = 0;
    for (const Node& node : tree.nodes) {
      clauses += std::ssize(node.clauses);
      proof_terms += node.size * std::ssize(node.outputs);
    }
    std::int64_t terms = 0;
    for (const Statement& statement : statements) terms += tree.nodes[statement.node].size;
    return terms <= clauses && (log_ == nullptr || proof_terms <= kMostProofTerms);
  }

  void add_rows(const CounterTree& tree, std::span<const Statement> statements) {
    std::optional<CounterProof> proof;
    if (log_ != nullptr) proof.emplace(tree, model_.rows, *log_);
    for (const auto& [node, side, count, escape] : statements) {
      Inequality row = tree.fewer_than(tree.nodes[node], side, count, escape);
      if (!normaliser_.normalise(row)) continue;
      model_.rows.add(row);
      if (proof) log_->add_normalised(proof->fewer_than(node, side, count), normaliser_.last_divisor());
    }
  }

  void drop(CounterTree tree) {
    for (Node& node : tree.nodes) {
      if (node.is_leaf()) continue;
      for (const RowId row : std::exchange(node.clauses, {})) dropped_[row] = true;
      for (const Output& output : node.outputs) {
        if (cost_literals_[output.literal.var()] == kFalse) result_.renaming_.replace(output.literal, kFalse);
      }
    }
    result_.trees_.push_back(std::move(tree));
  }

  Model& model_;
  PresolveLog* log_;
  Counters& result_;
  std::vector<Lit> cost_literals_;
  std::vector<std::int32_t> occurrences_;  // by variable, in the rows as they were
  std::vector<bool> dropped_;
  Normaliser normaliser_;
};

std::optional<Counters> Counters::recover(Model& model, std::shared_ptr<proof::ModelProof>& proof) {
  std::vector<CounterTree> trees = find_counter_trees(model);
  if (trees.empty()) return std::nullopt;
  Counters result(model.variable_count);
  const auto log = proof ? std::make_unique<PresolveLog>(proof, model, false) : nullptr;
  Replacer replacer(model, log.get(), result);
  for (CounterTree& tree : trees) replacer.replace_if_smaller(std::move(tree));
  if (result.trees_.empty()) return std::nullopt;
  replace_model(model, replacer.dropped(), result.renaming_, log.get(), proof);
  return result;
}

Assignment Counters::pull_back(const Assignment& values) const {
  Assignment pulled = renaming_.pull_back(values);
  std::vector<std::int64_t> counts;
  for (const CounterTree& tree : trees_) {
    counts.resize(tree.nodes.size());
    for (std::size_t index = tree.nodes.size(); index-- > 0;) {
      const CounterTree::Node& node = tree.nodes[index];
      counts[index] = node.is_leaf() ? static_cast<std::int64_t>(pulled.holds(node.outputs.front().literal))
                                     : counts[node.children[0]] + counts[node.children[1]];
      for (const CounterTree::Output& output : node.outputs)
        pulled.make_true(output.literal ^ (counts[index] < output.count));
    }
  }
  return pulled;
}

}  // namespace ratchet
