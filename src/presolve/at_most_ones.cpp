#include "presolve/at_most_ones.hpp"

#include <algorithm>

#include "support/stamp_set.hpp"

namespace ratchet {
namespace {

bool is_binary(const Rows& rows, RowId row) { return rows.is_clause(row) && rows.literals(row).size() == 2; }

// By literal, what it implies through the binary clauses that `keep(implied)` accepts.
template <class Keep>
FlatLists<Lit> list_implications(const Model& model, Keep keep) {
  return {model.literal_codes(), [&](auto emit) {
            for (RowId row = 0; row < model.rows.size(); ++row) {
              if (!is_binary(model.rows, row)) continue;
              const std::span<const Lit> pair = model.rows.literals(row);
              if (keep(pair[1])) emit((~pair[0]).code(), pair[1]);
              if (keep(pair[0])) emit((~pair[1]).code(), pair[0]);
            }
          }};
}

std::vector<bool> find_auxiliaries(const Model& model) {
  std::vector<bool> auxiliary(model.variable_count, true);
  for (const Term& term : model.objective.terms) auxiliary[term.literal.var()] = false;
  for (RowId row = 0; row < model.rows.size(); ++row) {
    if (is_binary(model.rows, row)) continue;
    for (const Lit lit : model.rows.literals(row)) auxiliary[lit.var()] = false;
  }
  return auxiliary;
}

bool repeats_variable(std::vector<Lit> literals) {
  std::sort(literals.begin(), literals.end());
  return std::ranges::adjacent_find(literals, {}, &Lit::var) != literals.end();
}

// Auxiliary variables that clauses connect, and the other literals that imply something of them.
struct Cluster {
  std::vector<Var> variables;
  std::vector<Lit> members;
  std::vector<Lit> resting;  // values that satisfy the clauses among the variables
};

// Binary clauses are closed under resolution, so all that a cluster says of its members is which of them, alone or in
// pairs, propagation rules out.
class Finder {
 public:
  Finder(const Model& model, std::vector<bool> auxiliary)
      : unvisited_(auxiliary),
        auxiliary_(std::move(auxiliary)),
        implied_(list_implications(model, [](Lit /*lit*/) { return true; })),
        reached_(model.literal_codes()),
        resting_(model.literal_codes()),
        work_left_(20 * std::ssize(implied_.all()) + 30'000'000) {}

  std::optional<Cluster> encoding_round(Var var) {
    if (!unvisited_[var]) return std::nullopt;
    Cluster cluster = collect(var);
    const auto excludes_the_others = [&](Lit member) {
      const auto excluded = [&](Lit other) { return reached_.contains((~other).code()); };
      work_left_ -= std::ssize(cluster.members);
      return work_left_ > 0 && propagate(member) &&
             std::ranges::count_if(cluster.members, excluded) + 1 == std::ssize(cluster.members);
    };
    const bool encodes = cluster.members.size() > 1 && std::ranges::all_of(cluster.members, excludes_the_others);
    return encodes && find_rest(cluster) ? std::optional(std::move(cluster)) : std::nullopt;
  }

 private:
  Cluster collect(Var first) {
    Cluster cluster{{first}, {}, {}};
    unvisited_[first] = false;
    reached_.clear();
    for (std::size_t next = 0; next < cluster.variables.size(); ++next) {
      for (const Lit lit : {Lit(cluster.variables[next]), ~Lit(cluster.variables[next])}) {
        for (const Lit other : implied_[lit.code()]) {
          if (unvisited_[other.var()]) cluster.variables.push_back(other.var());
          unvisited_[other.var()] = false;
          if (!auxiliary_[other.var()] && reached_.insert(other.code())) cluster.members.push_back(~other);
        }
      }
    }
    variables_ = cluster.variables;
    std::sort(variables_.begin(), variables_.end());
    return cluster;
  }

  // Stays within the last cluster, and returns false on a conflict. The auxiliary literals are left in the queue.
  bool propagate(Lit start) {
    reached_.clear();
    reached_.insert(start.code());
    queue_ = {start};
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      work_left_ -= std::ssize(implied_[queue_[next].code()]);
      for (const Lit lit : implied_[queue_[next].code()]) {
        const bool inside = auxiliary_[lit.var()] && (next > 0 || std::ranges::binary_search(variables_, lit.var()));
        if (!inside && auxiliary_[start.var()]) continue;
        if (reached_.contains((~lit).code())) return false;
        if (!resting_.contains(lit.code()) && reached_.insert(lit.code()) && inside) queue_.push_back(lit);
      }
    }
    return true;
  }

  // The algorithm of Even, Itai and Shamir: a value that propagates without a conflict can be kept.
  bool find_rest(Cluster& cluster) {
    const bool found = std::ranges::all_of(cluster.variables, [&](Var var) {
      if (resting_.contains(Lit(var).code()) || resting_.contains((~Lit(var)).code())) return true;
      if (work_left_ <= 0 || (!propagate(~Lit(var)) && !propagate(Lit(var)))) return false;
      for (const Lit lit : queue_) resting_.insert(lit.code());
      cluster.resting.insert(cluster.resting.end(), queue_.begin(), queue_.end());
      return true;
    });
    resting_.clear();
    return found;
  }

  std::vector<bool> unvisited_;
  std::vector<bool> auxiliary_;
  FlatLists<Lit> implied_;
  std::vector<Var> variables_;  // of the last cluster, in order
  StampSet reached_;
  StampSet resting_;
  std::vector<Lit> queue_;
  std::ptrdiff_t work_left_;
};

}  // namespace

std::optional<AtMostOnes> AtMostOnes::recover(Model& model, std::shared_ptr<proof::ModelProof>& proof) {
  std::vector<bool> auxiliary = find_auxiliaries(model);
  if (std::find(auxiliary.begin(), auxiliary.end(), true) == auxiliary.end()) return std::nullopt;
  AtMostOnes result(model.variable_count);
  std::vector<Inequality> recovered;
  Finder finder(model, std::move(auxiliary));
  for (Var var = 0; var < model.variable_count; ++var) {
    const std::optional<Cluster> cluster = finder.encoding_round(var);
    if (!cluster || (proof && repeats_variable(cluster->members))) continue;
    for (const Lit lit : cluster->resting) result.renaming_.replace(lit, kTrue);
    Inequality& row = recovered.emplace_back(Inequality{{}, std::ssize(cluster->members) - 1});
    for (const Lit member : cluster->members) row.terms.push_back({1, ~member});
    result.members_.insert(result.members_.end(), cluster->members.begin(), cluster->members.end());
  }
  if (recovered.empty()) return std::nullopt;

  const auto removed = [&](Lit lit) { return !result.renaming_.keeps(lit.var()); };
  result.implied_ = list_implications(model, removed);
  std::vector<bool> dropped(model.rows.size() + recovered.size(), false);
  for (RowId row = 0; row < model.rows.size(); ++row)
    dropped[row] = std::ranges::any_of(model.rows.literals(row), removed);
  const std::uint32_t linear_before = model.rows.linear_count();
  Normaliser normaliser;
  const auto log = proof ? std::make_unique<PresolveLog>(proof, model, false) : nullptr;
  for (Inequality& row : recovered) {
    if (!normaliser.normalise(row)) continue;
    model.rows.add(row);
    if (log) log->add_at_most_one_false(model.rows.literals(model.rows.size() - 1));
  }
  replace_model(model, dropped, result.renaming_, log.get(), proof);
  model.recovered_rows = model.rows.linear_count() - linear_before;
  return result;
}

// A clause that propagation does not touch is satisfied by the resting values.
Assignment AtMostOnes::pull_back(const Assignment& values) const {
  Assignment pulled = renaming_.pull_back(values);
  std::vector<Lit> pending;
  std::ranges::copy_if(members_, std::back_inserter(pending), [&](Lit lit) { return pulled.holds(lit); });
  while (!pending.empty()) {
    const Lit cause = pending.back();
    pending.pop_back();
    for (const Lit lit : implied_[cause.code()]) {
      if (!pulled.holds(lit)) pending.push_back(lit);
      pulled.make_true(lit);
    }
  }
  return pulled;
}

}  // namespace ratchet
