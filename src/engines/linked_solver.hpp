#pragma once

#include <string>
#include <utility>

#include "cdcl/solver.hpp"
#include "engines/shared_state.hpp"

namespace ratchet {

// A solver that has no row for the cost meets no counting argument in a clausal model, so resolution serves it best.
inline cdcl::Settings without_cost_row(cdcl::Settings settings, const Model& model) {
  if (model.clausal() && settings.analysis == cdcl::Analysis::alternate) settings.analysis = cdcl::Analysis::clauses;
  return settings;
}

// A conflict-driven solver that tells the shared state what it finds. Only what holds for every
// solution that beats the best one may be added to it.
class LinkedSolver : public cdcl::Solver {
 public:
  LinkedSolver(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed)
      : Solver(shared.model(), settings, seed, shared.proof()), shared_(shared) {}

  cdcl::Answer search(std::span<const Lit> assumptions, cdcl::Budget budget) {
    if (shared_.memory_settled()) settle_memory();
    const cdcl::Answer answer = solve(assumptions, budget);
    if (answer == cdcl::Answer::unsatisfiable) shared_.exhaust();
    if (answer == cdcl::Answer::satisfied) offer_solution();
    return answer;
  }

  void offer_solution() {
    last_solution_ = shared_.complete(values(shared_.model().variable_count));
    charge(shared_.ticks_to_complete());
    shared_.offer(last_solution_);
  }

  // Adds a row that bounds an objective by the best cost. The link says that the model's objective, times the scale, is
  // at least that one; none is needed for the model's own.
  void add_cost_bound(Inequality row, cdcl::Tag tag, const Integer& scale = 1,
                      const std::function<proof::Derivation(proof::Writer&)>& link = {}) {
    proof::Writer* const writer = proof();
    proof::Id id = proof::kNoId;
    if (writer != nullptr) id = writer->below(shared_.best()->cost, scale, link ? link(*writer) : writer->derivation());
    add(std::move(row), tag, id);
    if (writer != nullptr) writer->remove(id);
  }

  const Candidate& last_solution() const { return last_solution_; }

  void exchange_fixed() {
    if (shared_.memory_settled()) settle_memory();
    for (const Lit lit : shared_.fixed().subspan(imported_)) {
      if (!trail().is_fixed(lit) || trail().is_false(lit)) add_clause(std::array{lit});
    }
    log_fixed();
    for (; exported_ < trail().end_of(0); ++exported_) {
      if (trail()[exported_].var() < shared_.model().variable_count) shared_.fix(trail()[exported_]);
    }
    imported_ = shared_.fixed().size();
  }

  // The ticks since the last call.
  std::uint64_t take_ticks() { return ticks() - std::exchange(ticks_taken_, ticks()); }

  std::string report() const {
    return std::to_string(conflicts()).append(" conflicts, ").append(std::to_string(propagations())) + " propagations";
  }

 private:
  SharedState& shared_;
  Candidate last_solution_;
  std::size_t imported_ = 0;
  std::uint32_t exported_ = 0;
  std::uint64_t ticks_taken_ = 0;
};

}  // namespace ratchet
