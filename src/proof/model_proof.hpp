#pragma once

#include <atomic>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "model/fingerprint.hpp"
#include "proof/derivation.hpp"
#include "proof/log.hpp"

namespace ratchet::proof {

// Where a model stands in the proof. The workers share it, and any thread may call any function.
class ModelProof {
 public:
  struct Places {
    std::vector<Var> variables;  // the proof's, for each of the model's
    std::vector<Id> rows;
    Id objective_link = kNoId;  // says that the goal's objective is at least the model's
    Goal* goal = nullptr;       // if it is not the log's own
  };

  // Of the model that the log's formula was lowered to. It derives the rows that normalising has changed.
  static std::unique_ptr<ModelProof> of_formula(Log& log, const Model& model);

  ModelProof(Log& log, const Model& model, Places places);

  Log& log() const { return log_; }
  Goal& goal() const { return places_.goal != nullptr ? *places_.goal : log_; }
  const Places& places() const { return places_; }
  const VariableMap& variables() const { return variables_; }
  Derivation derivation() const { return {variables_, log_.trivial()}; }

  // Adds a term to the left side of a claim, so that it says nothing where the goal's condition is false.
  void append_escape(std::string& claim, const Integer& weight) const;

  Id row(RowId row) const { return places_.rows[row]; }
  Id find_clause(const Rows& rows, std::span<const Lit> clause);  // among the model's rows, which must have it

  // Derives it by unit propagation at the first call. It is never deleted.
  Id unit(Lit lit);
  void note_unit(Lit lit, Id constraint) { units_[lit.code()] = constraint; }

  // Derives many units in a few steps, since a step without hints can cost the checker a pass over the formula. Unit
  // propagation alone must make them true, or each must be pure given those before it. It skips variables that the
  // model lacks.
  enum class Reasoning { propagation, purity };
  void derive_units(std::span<const Lit> literals, Reasoning reasoning = Reasoning::propagation);

  // Derives the sum of `rest` and a multiple of "the objective is below the cost", which must be that of a solution.
  Id derive_below(const Integer& cost, const Integer& factor, const Derivation& rest);

  // Whoever adds constraints to it must keep their sum at "the model's objective is at least the value".
  std::shared_ptr<LowerBound> new_lower_bound(const Integer& value) const;

 private:
  void derive_together(std::span<const Lit> literals, Reasoning reasoning);

  Log& log_;
  Places places_;
  VariableMap variables_;
  std::vector<std::atomic<Id>> units_;  // by literal
  std::once_flag clauses_listed_;
  std::vector<std::pair<std::uint64_t, Id>> clauses_;  // a hash table by fingerprint, with linear probing
};

}  // namespace ratchet::proof
