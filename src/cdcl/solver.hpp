#pragma once

#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "cdcl/branching.hpp"
#include "cdcl/cutting_planes_analysis.hpp"
#include "cdcl/learning_budget.hpp"
#include "cdcl/phases.hpp"
#include "cdcl/propagation_hints.hpp"
#include "cdcl/search_schedule.hpp"
#include "model/model.hpp"

namespace ratchet::cdcl {

enum class Answer {
  unknown,        // the budget ran out; the same call goes on from there
  satisfied,      // see values()
  core,           // the assumptions do not go together: see core()
  unsatisfiable,  // whatever is assumed
};

struct Budget {
  std::uint64_t ticks = std::numeric_limits<std::int64_t>::max();
  std::uint64_t conflicts = std::numeric_limits<std::int64_t>::max();
};

// An incremental conflict-driven solver for clauses and linear rows of any width.
class Solver {
 public:
  // Takes the model's rows. The objective gives only the first phases, which cost nothing. The solver lists the model's
  // short clauses itself unless it is given them.
  Solver(const Model& model, const Settings& settings, std::uint64_t seed, proof::ModelProof* proof = nullptr,
         std::shared_ptr<const ShortClauses> short_clauses = nullptr);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  Lit new_variable();

  // These go back to level 0. A clause must not name a variable twice; a row may be in any form.
  // With a proof, a row must be the constraint `derived`, which stays the caller's. A clause must follow by unit
  // propagation or be `derived`, which the solver takes over.
  void add_clause(std::span<const Lit> clause, proof::Id derived = proof::kNoId);
  void add(Inequality row, Tag tag = kNoTag, proof::Id derived = proof::kNoId);  // replaces the row with that tag
  void remove(Tag tag);  // what was learned from the row stays, and so does a row that came down to a clause
  void forget_rows(std::size_t longest_kept);  // of those that it has learned
  void import(const Narrow& row);              // as add(), but the solver may forget it like one that it has learned
  Tag new_tag() { return ++last_tag_; }

  // Adds a saturated and sorted row without going back. It must neither conflict nor imply anything on any level, as
  // with the definition of a new variable. With a proof, the solver takes over the row's constraint.
  void add_idle(const Narrow& row);

  // The levels of the assumptions that the last call began with are kept.
  Answer solve(std::span<const Lit> assumptions, Budget budget);

  Assignment values(Var variable_count) const;
  std::vector<Lit> core() { return resolution_.core_of(failed_); }  // a clause of negated assumptions
  std::vector<Lit> core_against(Lit falsified) { return resolution_.core_of(falsified); }
  Narrow linear_core() { return cutting_planes_.core_of(failed_); }
  const proof::Derivation& linear_core_steps() const { return cutting_planes_.core_steps(); }

  // The steps of solve(), for searches that make their own decisions.
  bool propagate_and_learn();  // propagates, and learns from each conflict on the way; false once there is no solution
  void decide(Lit lit);
  void backtrack(Level level);
  bool reduce_if_due();  // all must be propagated; if it returns true it went back to level 0
  void prefer(std::span<const Var> variables) { by_activity_.prefer(variables); }
  void set_mode(Mode mode);
  double activity(Var var) const { return by_activity_.rank(var); }
  Var next_variable();  // some variable must be open

  // For looking ahead, once all is propagated: a decision from whose conflict nothing is learned, and a way back that
  // leaves the phases and the order of the variables as they were.
  std::optional<Conflict> probe(Lit lit);
  void undo_probes(Level level) {
    database_.backtrack(level, [](Lit /*lit*/) {});
  }
  const ConstraintDatabase& constraints() const { return database_; }

  // Assigns what the row implies, or learns from its conflict. Returns whether it did either. With a proof, the solver
  // takes over the row's constraint.
  bool propagate_by(const Narrow& row);

  const Trail& trail() const { return database_.trail; }
  proof::Writer* proof() { return proof_.get(); }  // if one is being written
  void log_fixed();                                // as units, which outlast their reasons
  Phases& phases() { return phases_; }
  bool refuted() const { return refuted_; }
  std::uint64_t ticks() const { return trail().ticks(); }
  void charge(std::uint64_t ticks) { database_.trail.charge(ticks); }
  std::uint64_t conflicts() const { return schedule_.conflicts(); }
  double mean_glue() const { return schedule_.mean_glue(); }
  std::uint64_t propagations() const { return database_.clauses.propagations(); }

  void settle_memory();  // from now on, what is learned takes little more room than it has so far

  // Shows every learned constraint to the observer, once it is in the proof.
  void observe(std::function<void(const LearnedConstraint&)> observer) { observer_ = std::move(observer); }

 private:
  void grow(Var variable_count);
  void scramble(std::uint64_t seed);
  void store_clause(std::span<const Lit> clause, proof::Id derived, bool is_in_model, std::uint32_t glue = kGiven);
  void store_row(Inequality row, Tag tag, proof::Id derived, std::uint32_t glue);
  void add_normal(const Row& row, Tag tag, proof::Id derived, std::uint32_t glue = kGiven);
  void refute();
  void adopt(std::span<const Lit> assumptions);
  void branch(Lit lit);
  void learn_from(const Conflict& conflict);
  void note_conflict(const Conflict& conflict);
  void vivify();
  void restart();
  void begin_turn();

  Settings settings_;
  std::unique_ptr<proof::Writer> proof_;
  std::uint32_t logged_fixed_ = 0;
  ConstraintDatabase database_;
  PropagationHints hints_{database_};
  GlueMeter glue_{database_};
  ResolutionAnalysis resolution_{database_, glue_, settings_.thorough_ticks};
  CuttingPlanesAnalysis cutting_planes_{database_, glue_, resolution_, hints_, settings_.thorough_ticks};
  SearchSchedule schedule_{settings_};
  ActivityOrder by_activity_{settings_.decay};
  RecencyOrder by_recency_;
  Phases phases_;
  LearnedConstraint learned_;
  Normaliser normaliser_;
  std::vector<Lit> clause_;
  std::vector<Lit> assumptions_;  // the nth is decided on level n + 1
  Lit failed_;
  bool refuted_ = false;
  Tag last_tag_ = kNoTag;
  LearningBudget clause_budget_{settings_.learned_words};
  LearningBudget row_budget_{settings_.learned_terms};
  std::uint32_t fixed_when_simplified_ = 0;
  std::uint64_t next_simplification_ = 0;
  std::uint64_t vivified_at_ = 0;  // in ticks
  std::function<void(const LearnedConstraint&)> observer_;
};

}  // namespace ratchet::cdcl
