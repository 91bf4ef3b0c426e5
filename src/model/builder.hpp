#pragma once

#include <map>
#include <span>
#include <vector>

#include "model/model.hpp"
#include "model/normaliser.hpp"
#include "model/provenance.hpp"

namespace ratchet {

enum class Relation { at_least, at_most, above, below, equal, not_equal };

// As a file states it: any signs, repeated variables and constant literals.
struct Constraint {
  std::vector<Term> terms;
  Relation relation = Relation::at_least;
  Integer bound;
  std::vector<Lit> conditions{};  // it has to hold only if all of these do
};

// The constraint that makes `lit` true wherever this one, which has no conditions, holds.
Constraint implying(Constraint constraint, Lit lit);

// The new number of each variable, if those in `leading` become 0, 1, 2, ... and all others follow in their order.
std::vector<Var> renumbering(std::span<const Var> leading, Var variable_count);

// Lowers clauses, constraints, soft constraints and products to a Model. Weights must not be negative.
class ModelBuilder {
 public:
  // The provenance is right if all that is added is clauses, soft clauses and hard rows with >=, <= or =.
  explicit ModelBuilder(Provenance* provenance = nullptr) : provenance_(provenance) {}
  explicit ModelBuilder(Model model)  // to add to one that was finished
      : model_(std::move(model)), merged_costs_(model_.objective.terms.size()) {}

  RowId row_count() const { return model_.rows.size(); }
  Var variable_count() const { return model_.variable_count; }
  bool has_new_costs() const { return model_.objective.terms.size() > merged_costs_; }

  std::vector<Term>& costs() { return model_.objective.terms; }  // so far, for scaling them

  Var new_variable();

  void add_clause(std::span<const Lit> clause);
  void add_soft_clause(std::span<const Lit> clause, const Integer& weight);
  void add(const Constraint& constraint);
  void add_soft(const Constraint& constraint, const Integer& weight);
  void add_cost(Term term) { model_.objective.terms.push_back(std::move(term)); }
  void replace_costs(const Objective& objective);

  // Takes the costs that `add` adds back out of the objective, and returns them.
  template <class Add>
  std::vector<Term> costs_added_by(Add add) {
    const std::ptrdiff_t before = std::ssize(costs());
    add();
    std::vector<Term> added(costs().begin() + before, costs().end());
    costs().erase(costs().begin() + before, costs().end());
    return added;
  }

  // Solutions must cost strictly less than this.
  void set_top(const Integer& top) { top_ = top; }

  // A literal that is true exactly when all the factors are.
  Lit product(std::span<const Lit> factors);

  Model finish(std::span<const Var> leading) &&;  // see renumbering

 private:
  Var lower(const Constraint& constraint);
  void lower_side(const Constraint& constraint, int sign, int margin, Lit escape);
  void note_constraint(bool became_row);
  void note_side(bool becomes_row);
  Var new_relaxer(const Integer& weight);
  void renumber(std::span<const Var> leading);

  Provenance* provenance_ = nullptr;
  Model model_;
  std::size_t merged_costs_ = 0;
  std::optional<Integer> top_;
  std::map<std::vector<Lit>, Lit> products_;
  Normaliser normaliser_;
  std::vector<Lit> clause_;
  std::vector<Inequality> sides_;  // what the constraint at hand became
};

}  // namespace ratchet
