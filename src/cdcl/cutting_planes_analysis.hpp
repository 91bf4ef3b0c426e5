#pragma once

#include "cdcl/conflict_row.hpp"
#include "cdcl/learned_constraint.hpp"
#include "cdcl/propagation_hints.hpp"
#include "cdcl/resolution_analysis.hpp"

namespace ratchet::cdcl {

// Conflict analysis by cutting planes, as in RoundingSat (Elffers and Nordström). Each reason is divided until it has
// no slack, so adding it keeps the conflict. All that is derived fits a machine word, whatever the rows' width.
class CuttingPlanesAnalysis {
 public:
  CuttingPlanesAnalysis(ConstraintDatabase& database, GlueMeter& glue, ResolutionAnalysis& resolution,
                        PropagationHints& hints, std::uint64_t thorough_ticks)
      : database_(database),
        trail_(database.trail),
        glue_(glue),
        resolution_(resolution),
        hints_(hints),
        thorough_ticks_(thorough_ticks),
        conflict_row_(trail_) {
    if (database.proof != nullptr) steps_.emplace(*database.proof);
  }

  // Returns false if it gives up: because many steps on long rows would be quadratic, or because what it derived
  // neither implies a literal nor is violated without any decision.
  bool analyse(const Conflict& conflict, LearnedConstraint& learned);

  // A valid row whose false literals are decisions, from the reason why `failed` is false. It often says that several
  // assumptions must go, where a clause can say only one. It is empty if there is none, or if this gives up.
  Narrow core_of(Lit failed);
  const proof::Derivation& core_steps() const { return steps_->conflict; }  // with a proof, until the next analysis

 private:
  // What has been done to the rows, for the proof.
  struct Steps {
    explicit Steps(proof::Writer& writer) : row(writer.derivation()), conflict(writer.derivation()) {}

    proof::Derivation row;
    proof::Derivation conflict;
    std::vector<proof::Id> explanations;  // clauses that were derived for this analysis alone
  };

  proof::Derivation* row_steps() { return steps_ ? &steps_->row : nullptr; }
  proof::Derivation* conflict_steps() { return steps_ ? &steps_->conflict : nullptr; }
  template <class Number>
  void copy_row(const LinearStore<Number>& store, Reason reason, Linear<Number>& copy);
  void derive_explanation(Reason reason, Lit implied);
  void forget_explanations();
  void load_row(Reason reason, Lit implied, std::int64_t wanted);
  void load_explanation(Reason reason, Lit implied);
  void begin_row();
  bool takes_too_long() const;
  void load_conflict(const Conflict& conflict);
  template <class Number>
  void tighten(Linear<Number>& reason, Lit implied, std::int64_t wanted);
  void cancel(Lit implied);
  void divide_row(std::int64_t divisor, std::uint32_t end);
  void note_involved(LearnedConstraint& learned);
  void minimise(LearnedConstraint& learned);
  void conclude(Level conflict_level, LearnedConstraint& learned);

  ConstraintDatabase& database_;
  Trail& trail_;
  GlueMeter& glue_;
  ResolutionAnalysis& resolution_;
  PropagationHints& hints_;
  std::uint64_t thorough_ticks_;
  std::uint64_t began_at_ = 0;
  ConflictRow conflict_row_;
  Narrow row_;  // the conflict or the reason at hand
  Wide wide_row_;
  Narrow scratch_;
  std::optional<Steps> steps_;
  StampSet involved_{0};
};

}  // namespace ratchet::cdcl
