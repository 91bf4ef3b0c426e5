#include "engines/cadical/cadical_engine.hpp"

#include <algorithm>
#include <array>
#include <cadical.hpp>
#include <cmath>

#include "engines/cadical/drat_relay.hpp"
#include "engines/sum_encoding.hpp"

namespace ratchet::cadical {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;
constexpr std::uint64_t kTicksPerLoadedLiteral = 30;

int external(Lit lit) { return (lit.negated() ? -1 : 1) * static_cast<int>(lit.var() + 1); }

}  // namespace

class CadicalEngine::Backend final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  Backend(const SharedState& shared, std::uint64_t seed, std::stop_token stop)
      : variable_count_(shared.model().variable_count), stop_(std::move(stop)) {
    solver.set("quiet", 1);
    solver.set("seed", static_cast<int>(seed % 1'000'000'000));
    if (shared.proof() != nullptr) {
      relay_.emplace(proof_.emplace(*shared.proof(), shared.model().rows));
      solver.trace_proof(relay_->file(), "proof");
    }
    solver.reserve(static_cast<int>(variable_count_));
    solver.connect_terminator(this);
    solver.connect_learner(this);
  }

  void add_clause(std::span<const Lit> clause) {
    for (const Lit lit : clause) solver.add(external(lit));
    solver.add(0);
    literals += clause.size();
  }

  // Sinz's ladder, in which each rung says that some literal so far is false.
  void add_at_most_one_false(std::span<const Lit> members) {
    Lit rung = ~members.front();
    std::vector<proof::Id> converses;
    for (const Lit lit : members.subspan(1)) {
      if (proof_) proof_->add_clause(std::array{~rung, lit});
      add_clause(std::array{~rung, lit});
      if (lit == members.back()) break;
      const Lit next = new_variable();
      if (proof_) converses.push_back(define_or(next, rung, ~lit));
      add_clause(std::array{~rung, next});
      add_clause(std::array{lit, next});
      rung = next;
    }
    for (const proof::Id id : converses) proof_->remove(id);
  }

  void add_totalizer(const Row& row, proof::Id id) {
    const auto add = [this](std::span<const Lit> clause, proof::Id derived) {
      if (proof_) proof_->add_clause(clause, derived);
      add_clause(clause);
    };
    const BoundedSum sum = BoundedSum::of_row(row);
    SumEncoding({[this] { return new_variable(); }, add, proof_ ? &*proof_ : nullptr}, sum)
        .tighten(sum.limit.to_int64(), id);
  }

  // CaDiCaL first tries "lucky" assignments such as all true, whatever the phases, unless something is assumed.
  void skip_lucky_assignments() { solver.assume(external(new_variable())); }

  int solve() {
    const int answer = solver.solve();
    if (!relay_) return answer;
    solver.flush_proof_trace();
    relay_->pass_on();
    return answer;
  }

  bool terminate() override { return stop_.stop_requested(); }

  // It has no counter that can be read, but asks this once for each conflict.
  bool learning(int /*size*/) override {
    if (++conflicts % 256 == 0 && relay_) relay_->pass_on();
    return false;
  }
  void learn(int /*lit*/) override {}

 private:
  Lit new_variable() {
    if (proof_) proof_->add_variable();
    return Lit(variable_count_++);
  }

  // Returns the converse of the ladder's two clauses, which only the proof needs.
  proof::Id define_or(Lit output, Lit one, Lit other) {
    for (const Lit input : {one, other}) {
      proof_->add_clause(std::array{~input, output},
                         proof_->by_redundance({{{1, ~input}, {1, output}}, 1}, std::array{output}));
    }
    return proof_->by_redundance({{{1, ~output}, {1, one}, {1, other}}, 1}, std::array{~output});
  }

  Var variable_count_;
  std::stop_token stop_;
  std::optional<proof::Writer> proof_;
  std::optional<DratRelay> relay_;  // it must outlive the solver

 public:
  CaDiCaL::Solver solver;
  std::uint64_t conflicts = 0;
  std::uint64_t literals = 0;
};

CadicalEngine::CadicalEngine(SharedState& shared, std::uint64_t seed, std::stop_token stop)
    : shared_(shared), seed_(seed), stop_(std::move(stop)) {}

CadicalEngine::~CadicalEngine() = default;

bool CadicalEngine::applies_to(const SharedModel& model) {
  const Rows& rows = model.model().rows;
  double clauses_left = std::min(1e6 + static_cast<double>(rows.literal_count()), 5e6);  // for totalizers
  for (RowId row = 0; row < rows.size() && rows.linear_count() > 0 && clauses_left >= 0; ++row) {
    if (!rows.is_clause(row) && !rows[row].is_at_most_one() && model.relaxers()[row] == kFalse)
      clauses_left -= BoundedSum::of_row(rows[row]).estimate_clauses();
  }
  return clauses_left >= 0;
}

// The more of its formula is totalizers, the likelier it is that cutting planes do better.
double CadicalEngine::share_factor() const {
  if (totalizer_literals_ == 0) return 1;
  return std::max(0.25, 1 - static_cast<double>(totalizer_literals_) / static_cast<double>(backend_->literals));
}

std::uint64_t CadicalEngine::run(std::uint64_t ticks) {
  if (!backend_) backend_ = std::make_unique<Backend>(shared_, seed_, stop_);
  return loaded_rows_ < shared_.model().rows.size() ? load(ticks) : search();
}

std::uint64_t CadicalEngine::load(std::uint64_t ticks) {
  const Rows& rows = shared_.model().rows;
  const std::uint64_t before = backend_->literals;
  const auto spent = [&] { return (backend_->literals - before) * kTicksPerLoadedLiteral; };
  for (; loaded_rows_ < rows.size() && spent() < ticks; ++loaded_rows_) {
    if (shared_.relaxers()[loaded_rows_] == kFalse) load_row(loaded_rows_);
  }
  return spent();
}

void CadicalEngine::load_row(RowId id) {
  const Row row = shared_.model().rows[id];
  if (row.kind == RowKind::clause) return backend_->add_clause(row.literals);
  if (row.is_at_most_one()) return backend_->add_at_most_one_false(row.literals);
  const std::uint64_t before = backend_->literals;
  backend_->add_totalizer(row, shared_.proof() != nullptr ? shared_.proof()->row(id) : proof::kNoId);
  totalizer_literals_ += backend_->literals - before;
}

// phase() forces a value at every decision, which defeats phase saving, so only the first short call avoids costs by
// preference. Each call starts some schedules afresh, so the calls grow.
std::uint64_t CadicalEngine::search() {
  CaDiCaL::Solver& solver = backend_->solver;
  const Model& model = shared_.model();
  for (const Term& term : model.objective.terms) {
    if (calls_ == 0) solver.phase(external(~term.literal));
    if (calls_ == 1) solver.unphase(external(~term.literal));
  }
  if (calls_ == 0) backend_->skip_lucky_assignments();
  const std::uint64_t before = backend_->conflicts;
  solver.limit("conflicts", static_cast<int>(std::min(1e9, 1000 * std::pow(1.4, calls_++))));
  const int answer = backend_->solve();
  if (answer == kUnsatisfiable) shared_.exhaust();
  if (answer == kSatisfiable) {
    Assignment values(model.variable_count);
    for (Var var = 0; var < values.size(); ++var) values.make_true(Lit(var, solver.val(external(Lit(var))) < 0));
    shared_.offer(shared_.complete(std::move(values)));
  }
  // An estimate, since a clock would not repeat: a conflict takes time by the root of the formula's size.
  const auto ticks_per_conflict =
      static_cast<std::uint64_t>(4000 + 80 * std::sqrt(static_cast<double>(backend_->literals)));
  return 10 * backend_->literals + (backend_->conflicts - before) * ticks_per_conflict;
}

std::string CadicalEngine::report() const { return std::to_string(backend_->conflicts) + " conflicts"; }

}  // namespace ratchet::cadical
