#include "search/linked_solver.hpp"

#include <algorithm>
#include <array>
#include <cassert>

namespace ratchet {

cdcl::Settings without_cost_row(cdcl::Settings settings, const Model& model) {
  if (model.clausal() && settings.analysis == cdcl::Analysis::alternate) settings.analysis = cdcl::Analysis::clauses;
  return settings;
}

LinkedSolver::LinkedSolver(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed, Scope scope)
    : Solver(shared.model(), settings, seed, shared.proof(), shared.shared_model().short_clauses()),
      shared_(shared),
      scope_(scope) {
  observe([this](const cdcl::LearnedConstraint& learned) { share(learned); });
}

cdcl::Answer LinkedSolver::search(std::span<const Lit> assumptions, cdcl::Budget budget) {
  cube_level_ = 0;
  return solve_and_share(assumptions, budget);
}

cdcl::Answer LinkedSolver::solve_and_share(std::span<const Lit> assumptions, cdcl::Budget budget) {
  const cdcl::Answer answer = solve(assumptions, budget);
  if (answer == cdcl::Answer::unsatisfiable) shared_.exhaust();
  if (answer == cdcl::Answer::satisfied) offer_solution();
  return answer;
}

cdcl::Answer LinkedSolver::search_cube(cdcl::Budget budget) {
  shared_.cube().note_search();
  const std::span<const Lit> cube = shared_.cube().literals();
  cube_level_ = static_cast<cdcl::Level>(cube.size());
  const cdcl::Answer answer = solve_and_share(cube, budget);
  if (answer == cdcl::Answer::core) refute_cube(core());
  if (answer == cdcl::Answer::unknown) offer_split();
  return answer;
}

bool LinkedSolver::step_into_cube() {
  shared_.cube().note_search();
  const std::span<const Lit> cube = shared_.cube().literals();
  const auto decision = [this](cdcl::Level level) { return trail()[trail().end_of(level - 1)]; };
  cube_level_ = 0;
  for (const Lit lit : cube) {
    if (cube_level_ < trail().level() && decision(cube_level_ + 1) == lit) ++cube_level_;
    if (trail().is_true(lit) && trail().level(lit.var()) <= cube_level_) continue;
    if (cube_level_ < trail().level()) {
      backtrack(cube_level_);
    } else if (trail().is_open(lit)) {
      decide(lit);
      ++cube_level_;
    } else {
      refute_cube(core_against(lit));
    }
    return true;
  }
  offer_split();
  return false;
}

void LinkedSolver::offer_split() {
  if (!shared_.cube().wants_split() || conflicts() < shared_.pool().settings().conflicts_to_split) return;
  for (cdcl::Level level = cube_level_; level < trail().level(); ++level) {
    const Lit decision = trail()[trail().end_of(level)];
    if (decision.var() < shared_.model().variable_count) return shared_.cube().split(decision);
  }
}

// The clause stays in the proof for good, since the tree of cubes needs it to close the node above.
void LinkedSolver::refute_cube(const std::vector<Lit>& core) {
  cdcl::Narrow row{{}, 1};
  std::vector<Lit> refuted;
  for (const Lit lit : core) {
    row.terms.push_back({1, lit});
    refuted.push_back(~lit);
  }
  log_fixed();
  if (proof() != nullptr) row.proof_id = proof()->keep(proof()->by_propagation(core));
  add_to_pool(std::move(row));
  shared_.cube().refute(std::move(refuted));
  cube_level_ = 0;
  backtrack(0);
}

void LinkedSolver::offer_solution() {
  last_solution_ = shared_.complete(values(shared_.model().variable_count));
  charge(shared_.ticks_to_complete());
  shared_.offer(last_solution_);
}

void LinkedSolver::add_cost_bound(Inequality row, cdcl::Tag tag, const Integer& scale,
                                  const std::function<proof::Derivation(proof::Writer&)>& link) {
  assert(scope_ == Scope::better_solutions);
  proof::Writer* const writer = proof();
  proof::Id id = proof::kNoId;
  if (writer != nullptr) id = writer->below(shared_.best()->cost, scale, link ? link(*writer) : writer->derivation());
  add(std::move(row), tag, id);
  if (writer != nullptr) writer->remove(id);
}

// Units go by way of the fixed literals. What implies a literal within the cube is a unit to whoever takes over a half.
void LinkedSolver::share(const cdcl::LearnedConstraint& learned) {
  const std::size_t length = learned.clause.size() + learned.row.terms.size();
  constexpr std::size_t kLongestForCube = 300;
  const bool serves_cube =
      cube_level_ > 0 && learned.level <= cube_level_ && length <= kLongestForCube && !learned.refutes;
  if (length < 2 || !(serves_cube || shared_.pool().wants(length, learned.glue))) return;
  cdcl::Narrow row = learned.row;
  for (const Lit lit : learned.clause) row.terms.push_back({1, lit});
  const auto is_added = [&](const auto& term) { return term.literal.var() >= shared_.model().variable_count; };
  if (std::ranges::any_of(row.terms, is_added)) return;
  if (!learned.clause.empty()) {
    row.degree = 1;
    if (proof() != nullptr) row.proof_id = proof()->find_clause(learned.clause);
  }
  add_to_pool(std::move(row));
}

// The pool gets a copy in the proof, since this solver may forget its own before another has read it.
void LinkedSolver::add_to_pool(cdcl::Narrow row) {
  proof::Writer* const writer = proof();
  if (writer != nullptr) row.proof_id = writer->keep(writer->add_up({row.proof_id}));
  proof::Log* const log = writer != nullptr ? &writer->model().log() : nullptr;
  shared_.pool().add(std::make_shared<const SharedConstraint>(std::move(row), scope_of_learned(), this, log));
}

void LinkedSolver::exchange() {
  if (shared_.memory_settled()) settle_memory();
  take_fixed();
  if (trail().level() == 0 || ticks() >= next_reading_) read_pool();
  give_fixed();
}

void LinkedSolver::take_fixed() {
  for (const auto& [lit, scope] : shared_.fixed().subspan(std::exchange(fixed_taken_, shared_.fixed().size()))) {
    const bool is_known = trail().is_fixed(lit) && trail().is_true(lit);
    if (!is_known && scope <= scope_) add_clause(std::array{lit});
  }
}

void LinkedSolver::give_fixed() {
  log_fixed();
  for (const Lit lit : trail().from(0).first(trail().end_of(0)).subspan(fixed_given_)) {
    if (lit.var() < shared_.model().variable_count) shared_.fix(lit, scope_of_learned());
  }
  fixed_given_ = trail().end_of(0);
}

// Each reading restarts the search, so readings are spaced by many times the work of building the trail again.
void LinkedSolver::read_pool() {
  constexpr std::uint64_t kLeastPause = 3'000'000;
  const std::uint64_t pause = kLeastPause + 1000 * std::uint64_t{trail().size() - trail().end_of(0)};
  for (const auto& constraint : shared_.pool().since(std::exchange(cursor_, shared_.pool().end()))) {
    if (constraint->author == this || constraint->scope > scope_) continue;
    import(constraint->row);
    ++imported_;
    next_reading_ = ticks() + pause;
  }
}

std::string LinkedSolver::report() const {
  return std::to_string(conflicts()) + " conflicts, " + std::to_string(propagations()) + " propagations, " +
         std::to_string(imported_) + " constraints from the pool";
}

}  // namespace ratchet
