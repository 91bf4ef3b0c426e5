#include "proof/writer.hpp"

#include <algorithm>
#include <array>

namespace ratchet::proof {
namespace {

// Only definitions and symmetries follow by this rule, and those hold whatever the goal's condition.
constexpr std::string_view kRedundance = "red";

}  // namespace

Writer::~Writer() {
  try {
    std::vector<Id> left(owned_.begin(), owned_.end());
    std::sort(left.begin(), left.end());
    for (const Id id : left) remove(id);
    write_deletions();
  } catch (const std::bad_alloc&) {
    return;  // the proof holds without the deletions
  }
}

Var Writer::add_variable() {
  const Var in_proof = model_.log().new_variable();
  variables_.add(in_proof);
  return in_proof;
}

void Writer::write_deletions() {
  if (deletions_.empty()) return;
  model_.log().add("deld" + deletions_ + ";\n", 0);
  deletions_.clear();
}

void Writer::begin(std::string_view rule, std::span<const Lit> clause) {
  step_ = rule;
  for (const Lit lit : clause) variables_.append(step_ += " 1", lit);
  if (rule != kRedundance) model_.append_escape(step_, 1);
  step_ += " >= 1";
}

void Writer::begin(std::string_view rule, const Inequality& inequality) {
  step_ = rule;
  Integer most_missing = inequality.degree;
  for (const auto& [coefficient, lit] : inequality.terms) {
    append_number(step_, coefficient);
    variables_.append(step_, lit);
    if (coefficient < 0) most_missing -= coefficient;
  }
  if (rule != kRedundance && most_missing > 0) model_.append_escape(step_, most_missing);
  append_number(step_ += " >=", inequality.degree);
}

Id Writer::end(std::uint32_t id_count) {
  write_deletions();
  const Id id = model_.log().add(step_ += ";\n", id_count);
  owned_.insert(id);
  return id;
}

Id Writer::by_cutting_planes(const Derivation& steps) {
  step_.assign("pol").append(steps.text());
  return end();
}

Id Writer::add_up(std::initializer_list<Id> constraints) {
  Derivation steps = derivation();
  for (const Id constraint : constraints) {
    if (constraint != kNoId) steps.add(constraint);
  }
  return by_cutting_planes(steps);
}

Id Writer::by_propagation(std::span<const Lit> clause, std::span<const Id> hints) {
  begin("rup", clause);
  return end_with(hints);
}

Id Writer::by_propagation(const Inequality& inequality, std::span<const Id> hints) {
  begin("rup", inequality);
  return end_with(hints);
}

Id Writer::end_with(std::span<const Id> hints) {
  if (!hints.empty()) step_ += " : ~";
  for (const Id hint : hints) append_number(step_, static_cast<std::int64_t>(hint));
  return end();
}

Id Writer::below(const Integer& cost, const Integer& factor, const Derivation& rest) {
  return *owned_.insert(model_.derive_below(cost, factor, rest)).first;
}

Id Writer::by_redundance(const Inequality& inequality, std::span<const Lit> witness) {
  begin(kRedundance, inequality);
  step_ += " :";
  for (const Lit lit : witness) variables_.append_witness(step_, lit);
  return end();
}

Id Writer::by_permutation(std::span<const Lit> clause, std::span<const Lit> images) {
  begin(kRedundance, clause);
  step_ += " :";
  for (Var var = 0; var < images.size(); ++var) {
    if (images[var] == Lit(var)) continue;
    variables_.append_variable(step_, var);
    variables_.append(step_, images[var]);
  }
  return end();
}

Id Writer::by_contradiction(const Inequality& inequality, std::span<const Id> others,
                            std::optional<std::span<const Id>> hints) {
  begin("pbc", inequality);
  step_ += " : subproof";
  std::int64_t negation = 0;  // counted back from the last constraint
  for (const Id other : others) {
    append_number(step_ += " pol", --negation);
    append_number(step_, static_cast<std::int64_t>(other));
    step_ += " +;";
  }
  step_ += " rup >= 1";
  if (hints) {
    step_ += " :";
    for (--negation; negation < 0; ++negation) append_number(step_, negation);
    for (const Id hint : *hints) append_number(step_, static_cast<std::int64_t>(hint));
  }
  step_ += "; qed : -1";
  return end(static_cast<std::uint32_t>(others.size() + 3));
}

// The cut's negation bounds Z from above, and the base then contradicts it.
Id Writer::by_rounding(const Inequality& cut, const Derivation& base, const Derivation& rest, const Integer& divisor,
                       const Integer& remainder) {
  begin("pbc", cut);
  step_ += " : subproof pol -1";
  if (const std::optional<Var> condition = model_.goal().condition()) {
    model_.log().formula().names.append_variable(step_, *condition);
    step_ += " w";
  }
  step_.append(rest.text()).append(" +");
  append_number(step_, remainder);
  append_number(step_ += " d", divisor - remainder);
  step_.append(" *").append(base.text()).append(" + -1 +; rup >= 1 : -2 -1; qed : -1");
  return end(4);
}

// By induction: if all but one of the first n are true, and all of them are unless the next is, then all but one of
// the first n + 1 are.
Id Writer::at_most_one_false(std::span<const Lit> literals, std::span<const Id> hints) {
  Derivation steps = derivation();
  std::vector<Id> premises;
  Inequality unless_next{{{1, literals.front()}}, 0};
  for (const Lit next : literals.subspan(1)) {
    const Integer count = unless_next.degree += 1;
    unless_next.terms.push_back({count, next});
    premises.push_back(by_propagation(unless_next, hints));
    unless_next.terms.back().coefficient = 1;
    count == 1 ? steps.add(premises.back()) : steps.multiply(count - 1).add(premises.back()).divide(count);
  }
  const Id id = by_cutting_planes(steps);
  for (const Id premise : premises) remove(premise);
  return id;
}

Id Writer::unit(Lit lit) {
  if (lit.var() < model_.variables().size()) return model_.unit(lit);
  Id& known = units_[lit.code()];
  if (known == kNoId) known = keep(by_propagation(std::array{lit}));
  return known;
}

Id Writer::keep(Id constraint) {
  owned_.erase(constraint);
  return constraint;
}

void Writer::remove(Id constraint) {
  if (owned_.erase(constraint) > 0) append_number(deletions_, static_cast<std::int64_t>(constraint));
}

void Writer::add_clause(std::span<const Lit> clause, Id derived) {
  if (clause.size() == 1) {
    unit(clause.front());
    return remove(derived);
  }
  Clause& known = clauses_[fingerprint(clause)];
  if (known.copies++ > 0) return remove(derived);
  known.id = derived != kNoId ? derived : by_propagation(clause);
}

void Writer::remove_clause(std::span<const Lit> clause) {
  const auto found = clauses_.find(fingerprint(clause));
  if (found == clauses_.end() || --found->second.copies > 0) return;
  remove(found->second.id);
  clauses_.erase(found);
}

Id Writer::find_clause(std::span<const Lit> clause) {
  const auto found = clauses_.find(fingerprint(clause));
  return found != clauses_.end() ? found->second.id : model_.find_clause(rows_, clause);
}

}  // namespace ratchet::proof
