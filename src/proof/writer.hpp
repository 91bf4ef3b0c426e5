#pragma once

#include <initializer_list>
#include <optional>
#include <span>
#include <unordered_map>
#include <unordered_set>

#include "proof/model_proof.hpp"

namespace ratchet::proof {

// One search's way to the log, for one thread. What it derives is deleted again when it is removed, or with the
// writer, because the checker's unit propagation visits all that is there.
class Writer {
 public:
  Writer(ModelProof& model, const Rows& rows) : model_(model), rows_(rows), variables_(model.variables()) {}
  Writer(const Writer&) = delete;
  Writer& operator=(const Writer&) = delete;
  ~Writer();

  ModelProof& model() { return model_; }
  Var add_variable();  // the next after the model's; returns its number in the proof

  Derivation derivation(Id first) const { return {variables_, first}; }
  Derivation derivation() const { return derivation(model_.log().trivial()); }

  Id by_cutting_planes(const Derivation& steps);
  Id add_up(std::initializer_list<Id> constraints);                                // those that have a number
  Id by_propagation(std::span<const Lit> clause, std::span<const Id> hints = {});  // with hints, through those alone
  Id by_propagation(const Inequality& inequality, std::span<const Id> hints = {});
  Id below(const Integer& cost, const Integer& factor, const Derivation& rest);  // see ModelProof::derive_below

  // Where the inequality is violated, making the witness true must give a solution that costs no more.
  Id by_redundance(const Inequality& inequality, std::span<const Lit> witness);

  // Likewise, by giving each variable the value of its image.
  Id by_permutation(std::span<const Lit> clause, std::span<const Lit> images);

  // Adding its negation to each of the others must let unit propagation find a contradiction; with hints, through
  // those sums and the hints alone.
  Id by_contradiction(const Inequality& inequality, std::span<const Id> others,
                      std::optional<std::span<const Id>> hints = std::nullopt);

  // Mixed-integer rounding (Nemhauser and Wolsey). For sums Z and S with whole values, it takes derivations of
  // divisor * Z + S >= b and of S >= 0. With r as the remainder of b, the cut is r * Z + S >= r * ceil(b / divisor).
  Id by_rounding(const Inequality& cut, const Derivation& base, const Derivation& rest, const Integer& divisor,
                 const Integer& remainder);

  // That at most one is false. Unit propagation must make all the others true once one is false.
  Id at_most_one_false(std::span<const Lit> literals, std::span<const Id> hints = {});

  Id unit(Lit lit);  // by unit propagation at the first call

  Id keep(Id constraint);  // it outlives the writer, unless it is taken back
  void take_back(Id kept) { owned_.insert(kept); }
  void remove(Id constraint);  // if it is this writer's

  // Clauses are found by their literals, so that a solver need not store their numbers. One that comes without a
  // number is derived by unit propagation.
  void add_clause(std::span<const Lit> clause, Id derived = kNoId);
  void remove_clause(std::span<const Lit> clause);  // unless it is the model's
  Id find_clause(std::span<const Lit> clause);      // one that was added, or the model's

 private:
  struct Clause {
    Id id = kNoId;
    std::uint32_t copies = 0;
  };

  void begin(std::string_view rule, std::span<const Lit> clause);
  void begin(std::string_view rule, const Inequality& inequality);
  Id end(std::uint32_t id_count = 1);
  Id end_with(std::span<const Id> hints);
  void write_deletions();

  ModelProof& model_;
  const Rows& rows_;
  VariableMap variables_;
  std::string step_;
  std::string deletions_;  // they go with the next step
  std::unordered_set<Id> owned_;
  std::unordered_map<std::uint64_t, Clause> clauses_;  // by fingerprint
  std::unordered_map<std::uint32_t, Id> units_;        // of the added variables, by literal
};

}  // namespace ratchet::proof
