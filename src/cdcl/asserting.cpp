#include "cdcl/asserting.hpp"

#include <numeric>

namespace ratchet::cdcl {
namespace {

struct Assertion {
  Level level = 0;
  std::int64_t slack = 0;
};

// Walks down from the conflict's level, unassigning the row's literals.
Assertion find_assertion(const Trail& trail, Level conflict_level, const Narrow& row) {
  struct Entry {
    Level level;
    Narrow::Term term;
  };
  std::vector<Entry> assigned;
  std::int64_t slack = -row.degree;
  std::int64_t largest_open = 0;
  for (const Narrow::Term& term : row.terms) {
    const bool open = trail.is_open(term.literal) || trail.level(term.literal.var()) >= conflict_level;
    if (open || trail.is_true(term.literal)) slack += term.coefficient;
    if (open) {
      largest_open = std::max(largest_open, term.coefficient);
    } else {
      assigned.push_back({trail.level(term.literal.var()), term});
    }
  }
  std::sort(assigned.begin(), assigned.end(), [](auto left, auto right) { return left.level > right.level; });
  Assertion lowest;
  for (auto next = assigned.begin(); slack < row.degree;) {
    const Level level = next == assigned.end() ? 0 : next->level;
    if (slack < largest_open) lowest = {level, slack};
    if (next == assigned.end()) break;
    for (; next != assigned.end() && next->level == level; ++next) {
      if (trail.is_false(next->term.literal)) slack += next->term.coefficient;
      largest_open = std::max(largest_open, next->term.coefficient);
    }
  }
  return lowest;
}

// A row that has as many solutions as a cardinality row is that row.
void simplify_to_cardinality(Narrow& row, proof::Derivation* steps) {
  std::int64_t count = 0;
  for (std::int64_t sum = 0; sum < row.degree; ++count) sum += row.terms[static_cast<std::size_t>(count)].coefficient;
  const auto add = [](std::int64_t sum, const Narrow::Term& term) { return sum + term.coefficient; };
  if (std::accumulate(row.terms.end() - count, row.terms.end(), std::int64_t{0}, add) < row.degree) return;
  if (steps != nullptr) steps->reduce_to_cardinality(row.terms, static_cast<std::size_t>(count));
  for (Narrow::Term& term : row.terms) term.coefficient = 1;
  row.degree = count;
}

}  // namespace

void make_asserting(Trail& trail, Level conflict_level, LearnedConstraint& learned, proof::Derivation* steps) {
  Narrow& row = learned.row;
  trail.charge(20 * row.terms.size());
  const auto [level, slack] = find_assertion(trail, conflict_level, row);
  learned.level = level;
  const std::uint32_t end = trail.end_of(level);
  const auto is_false = [&](Lit lit) { return trail.is_false_before(lit, end); };

  // Literals that are neither false nor implied at that level only make the row longer.
  std::erase_if(row.terms, [&, slack = slack](const Narrow::Term& term) {
    const bool idle = term.coefficient <= slack && !is_false(term.literal);
    if (idle) row.degree -= term.coefficient;
    if (idle && steps != nullptr) steps->weaken(term.literal.var());
    return idle;
  });
  row.saturate();
  if (steps != nullptr) steps->saturate();
  std::int64_t divisor = 0;
  for (const Narrow::Term& term : row.terms) divisor = divisor == 1 ? 1 : std::gcd(divisor, term.coefficient);
  row.divide(divisor, is_false, steps);
  row.sort();
  simplify_to_cardinality(row, steps);
  const auto is_false_now = [&](const Narrow::Term& term) { return trail.is_false(term.literal); };
  if (row.degree > 1 || !std::all_of(row.terms.begin(), row.terms.end(), is_false_now)) return;
  for (const Narrow::Term& term : row.terms) learned.clause.push_back(term.literal);
  row.terms.clear();
}

}  // namespace ratchet::cdcl
