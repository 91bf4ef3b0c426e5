#include "presolve/presolve.hpp"

#include <algorithm>
#include <array>

#include "model/ranges.hpp"
#include "presolve/counter_finder.hpp"
#include "presolve/dual_merging.hpp"
#include "presolve/duplicates.hpp"
#include "presolve/equivalences.hpp"
#include "presolve/fixing.hpp"

namespace ratchet {
namespace {

// A round costs several passes over the model, which a search repays only if the model shrinks by about this share.
constexpr Var kWorthwhileShrinkDivisor = 20;

bool has_empty_row(const Rows& rows) {
  for (RowId row = 0; row < rows.size(); ++row) {
    if (rows.literals(row).empty()) return true;
  }
  return false;
}

// With large coefficients, neither learning nor the relaxation soon sees that the two sides of a sum cross. They do
// too for an equation whose coefficients' divisor does not divide its side.
bool has_empty_range(const Model& model, proof::ModelProof* proof) {
  const std::vector<Range> ranges = find_ranges(model);
  const auto empty = std::ranges::find_if(ranges, [](const Range& range) { return range.most < range.least; });
  if (empty != ranges.end() && proof != nullptr) {
    proof::Writer writer(*proof, model.rows);
    writer.keep(writer.add_up({proof->row(empty->at_least), proof->row(empty->at_most)}));
  }
  return empty != ranges.end();
}

// Replaces the result's model, which may be the one given. Returns false if there is no solution.
bool run_round(const Model& model, bool is_first, bool merges, const PresolveSettings& settings, Presolved& result) {
  const auto log = result.proof ? std::make_unique<PresolveLog>(result.proof, model, is_first) : nullptr;
  Substitution step(model.variable_count);
  if (!fix_literals(model, step, log.get()) || (merges && !merge_equivalent_literals(model, step, log.get())))
    return false;
  if (merges && settings.merge_switches) merge_with_switches(model, step, log.get());
  const std::vector<bool> duplicate = find_duplicate_rows(model, step, log.get());
  proof::ModelProof::Places places = log ? log->rewrite(duplicate, step) : proof::ModelProof::Places();
  const Var variable_count = step.compact();
  result.model = rewrite(model, duplicate, step, variable_count);
  result.postsolve.push(std::move(step));
  if (log) result.proof = std::make_shared<proof::ModelProof>(result.proof->log(), result.model, std::move(places));
  return true;
}

}  // namespace

void declare(ParameterTable& table, PresolveSettings& settings) {
  table.count(settings.rounds, "presolve.rounds", 8, 0, 1000, "most rounds of presolve; 0 is off");
  table.count(settings.costly_literals, "presolve.costly-literals", 2e7, 0, 4e9,
              "a model of more literals is presolved only if one pass over it shows a gain");
  table.flag(settings.recover_counters, "presolve.counters", false,
             "replace totalizers and sequential counters by rows");
  table.flag(settings.merge_switches, "presolve.switches", false,
             "replace a variable by the one that switches it on, if nothing else wants it false");
  table.flag(settings.substitute_integers, "presolve.defined-integers", false,
             "replace an integer that one row defines and no other uses by that row's sum");
  table.flag(settings.recover_at_most_ones, "presolve.at-most-ones", false,
             "replace encodings of 'at most one' by rows");
  table.flag(settings.split_top, "presolve.top", false,
             "take the top of WBO, or the one long row of a decision problem, for a cost to get below");
  table.flag(settings.compare_sides, "presolve.sides", false, "refute two rows that leave one sum no value");
  table.flag(settings.eliminate_variables, "presolve.elimination", false,
             "replace variables of hard clauses by resolvents, and drop subsumed clauses");
  table.count(settings.elimination_ticks, "presolve.elimination-ticks", 1e8, 0, 4e9, "most work for that");
}

// Nearly every reduction starts from a short row, or from a literal that neither a row nor the objective wants.
bool is_worth_presolving(const Model& model, const PresolveSettings& settings) {
  if (model.rows.literal_count() <= settings.costly_literals) return true;
  std::size_t openings = 0;
  std::array<PackedAssignment, 2> wanted{PackedAssignment(model.variable_count),
                                         PackedAssignment(model.variable_count)};
  const auto want = [&](Lit lit) { wanted.at(lit.negated() ? 1 : 0).make_true(Lit(lit.var())); };
  for (RowId row = 0; row < model.rows.size(); ++row) {
    const std::span<const Lit> literals = model.rows.literals(row);
    if (literals.size() <= 1) return true;
    if (literals.size() == 2) ++openings;
    std::ranges::for_each(literals, want);
  }
  for (const Term& term : model.objective.terms) want(~term.literal);
  for (Var var = 0; var < model.variable_count; ++var) openings += wanted[0][var] && wanted[1][var] ? 0U : 1U;
  return openings > model.variable_count / kWorthwhileShrinkDivisor;
}

bool Presolved::remove_auxiliaries(const PresolveSettings& settings) {
  for (std::uint32_t round = 0; settings.substitute_integers && round < settings.rounds; ++round) {
    std::optional<DefinedIntegers> defined = DefinedIntegers::substitute(model, proof);
    if (!defined) break;
    postsolve.push(std::move(*defined));
  }
  if (settings.recover_at_most_ones) {
    if (auto recovered = AtMostOnes::recover(model, proof)) postsolve.push(std::move(*recovered));
  }
  if (settings.eliminate_variables) {
    if (auto eliminated = VariableElimination::apply(model, proof, settings.elimination_ticks))
      postsolve.push(std::move(*eliminated));
  }
  if (!has_empty_row(model.rows) && !(settings.compare_sides && has_empty_range(model, proof.get()))) return true;
  if (proof) proof->log().refute();
  return false;
}

// Counters are sought once units and pure literals have trimmed them, and before equivalences can tangle them.
std::optional<Presolved> presolve(const Model& original, const PresolveSettings& settings,
                                  std::shared_ptr<proof::ModelProof> proof) {
  Presolved result{settings.rounds == 0 ? original : Model(), {}, std::move(proof)};
  const auto refuted = [&] {
    if (result.proof) result.proof->log().refute();
    return std::nullopt;
  };
  for (std::uint32_t round = 0; round < settings.rounds; ++round) {
    const Model& model = round == 0 ? original : result.model;
    const Var before = model.variable_count;
    const bool counters_next = round == 0 && settings.recover_counters && may_have_counters(model);
    if (!run_round(model, round == 0, !counters_next, settings, result)) return refuted();
    if (counters_next) {
      if (auto counters = Counters::recover(result.model, result.proof)) result.postsolve.push(std::move(*counters));
    } else if (before - result.model.variable_count <= before / kWorthwhileShrinkDivisor) {
      break;
    }
  }
  if (has_empty_row(result.model.rows)) return refuted();
  return result;
}

}  // namespace ratchet
