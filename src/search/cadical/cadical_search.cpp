#include "search/cadical/cadical_search.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <cmath>

#include "encode/ladder.hpp"
#include "encode/sum_encoding.hpp"
#include "search/cadical/drat_relay.hpp"

// The build links a copy of CaDiCaL that calls this in place of getenv. Otherwise a CADICAL_* variable could change the
// search, spoil the proof, or have a file written.
extern "C" char* ratchet_empty_environment(const char* /*name*/) { return nullptr; }

namespace ratchet::cadical {
namespace {

constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;
constexpr std::uint64_t kTicksPerLoadedLiteral = 60;

int external(Lit lit) { return (lit.negated() ? -1 : 1) * static_cast<int>(lit.var() + 1); }

}  // namespace

class CadicalSearch::Backend final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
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

  ClauseSink sink() {
    const auto add = [this](std::span<const Lit> clause, proof::Id derived) {
      if (proof_) proof_->add_clause(clause, derived);
      add_clause(clause);
    };
    return {[this] { return new_variable(); }, add, proof_ ? &*proof_ : nullptr};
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

  Var variable_count_;
  std::stop_token stop_;
  std::optional<proof::Writer> proof_;
  std::optional<DratRelay> relay_;  // it must outlive the solver

 public:
  CaDiCaL::Solver solver;
  std::uint64_t conflicts = 0;
  std::uint64_t literals = 0;
};

CadicalSearch::CadicalSearch(const Context& context)
    : shared_(context.shared), seed_(context.setup.seed), stop_(context.stop) {}

CadicalSearch::~CadicalSearch() = default;

bool CadicalSearch::applies_to(const Context& context) {
  const SharedModel& model = context.shared.shared_model();
  const Rows& rows = model.model().rows;
  double clauses_left = std::min(1e6 + static_cast<double>(rows.literal_count()), 5e6);  // for totalizers
  for (RowId row = 0; row < rows.size() && rows.linear_count() > 0 && clauses_left >= 0; ++row) {
    if (!rows.is_clause(row) && !rows[row].is_at_most_one() && model.relaxers()[row] == kFalse)
      clauses_left -= BoundedSum::of_row(rows[row]).estimate_clauses();
  }
  return clauses_left >= 0;
}

// On a plain SAT formula the others are only a hedge. The more of its formula is totalizers, the likelier it is that
// cutting planes do better.
Progress CadicalSearch::progress() const {
  constexpr double kPromiseOnPlainFormula = 2;
  if (shared_.model().is_plain_formula()) return {kPromiseOnPlainFormula};
  if (totalizer_literals_ == 0) return {1};
  return {std::max(0.25, 1 - static_cast<double>(totalizer_literals_) / static_cast<double>(backend_->literals))};
}

std::uint64_t CadicalSearch::run(std::uint64_t ticks) {
  if (!backend_) backend_ = std::make_unique<Backend>(shared_, seed_, stop_);
  return loaded_rows_ < shared_.model().rows.size() ? load(ticks) : search();
}

std::uint64_t CadicalSearch::load(std::uint64_t ticks) {
  const Rows& rows = shared_.model().rows;
  const std::uint64_t before = backend_->literals;
  const auto spent = [&] { return (backend_->literals - before) * kTicksPerLoadedLiteral; };
  for (; loaded_rows_ < rows.size() && spent() < ticks; ++loaded_rows_) {
    if (shared_.relaxers()[loaded_rows_] == kFalse) load_row(loaded_rows_);
  }
  return spent();
}

void CadicalSearch::load_row(RowId id) {
  const Row row = shared_.model().rows[id];
  if (row.kind == RowKind::clause) return backend_->add_clause(row.literals);
  if (row.is_at_most_one()) return encode_at_most_one_false(backend_->sink(), row.literals);
  const std::uint64_t before = backend_->literals;
  const BoundedSum sum = BoundedSum::of_row(row);
  SumEncoding(backend_->sink(), sum)
      .tighten(sum.limit.to_int64(), shared_.proof() != nullptr ? shared_.proof()->row(id) : proof::kNoId);
  totalizer_literals_ += backend_->literals - before;
}

// phase() forces a value at every decision, which defeats phase saving, so only the first short call avoids costs by
// preference. Each call starts some schedules afresh, so the calls grow.
std::uint64_t CadicalSearch::search() {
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

std::string CadicalSearch::report() const { return std::to_string(backend_->conflicts) + " conflicts"; }

}  // namespace ratchet::cadical
