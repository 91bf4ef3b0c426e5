#include "model/dependent_equations.hpp"

#include <algorithm>
#include <map>
#include <optional>

#include "model/ranges.hpp"
#include "support/flat_lists.hpp"

namespace ratchet {
namespace {

// Subtracts equations from one of them until nothing is left. A multiplier is taken only where it is forced, because a
// variable is in just one of the unused equations. So it misses some sums, but it takes linear time and has no fill-in.
class Cancellation {
 public:
  Cancellation(const Model& model, std::span<const Range> equations)
      : equations_(equations), coefficients_(model.variable_count), occurrences_(model.variable_count, [&](auto emit) {
          for (std::uint32_t index = 0; index < equations.size(); ++index) {
            for (const Term& term : equations[index].terms) emit(term.literal.var(), Entry{index, &term});
          }
        }) {}

  std::uint64_t work() const { return work_; }

  bool is_sum_of_earlier(std::uint32_t index) {
    std::ranges::fill(coefficients_, 0);
    used_.assign(index, false);
    side_ = 0;
    add(equations_[index], 1);
    while (!changed_.empty()) {
      const Var var = changed_.back();
      changed_.pop_back();
      if (coefficients_[var] == 0) continue;
      const std::optional<Entry> entry = only_unused(var);
      if (!entry) continue;
      used_[entry->equation] = true;
      add(equations_[entry->equation], -coefficients_[var] / signed_coefficient(*entry->term));
    }
    work_ += coefficients_.size();
    return side_ == 0 && std::ranges::all_of(coefficients_, [](const Integer& left) { return left == 0; });
  }

 private:
  struct Entry {
    std::uint32_t equation = 0;
    const Term* term = nullptr;
  };

  static Integer signed_coefficient(const Term& term) {
    return term.literal.negated() ? -term.coefficient : term.coefficient;
  }

  std::optional<Entry> only_unused(Var var) {
    std::optional<Entry> only;
    for (const Entry& entry : occurrences_[var]) {
      ++work_;
      if (entry.equation >= used_.size() || used_[entry.equation]) continue;
      if (only) return std::nullopt;
      only = entry;
    }
    return only;
  }

  void add(const Range& equation, const Integer& factor) {
    side_ += factor * equation.least;
    for (const Term& term : equation.terms) {
      coefficients_[term.literal.var()] += factor * signed_coefficient(term);
      if (term.literal.negated()) side_ -= factor * term.coefficient;
      changed_.push_back(term.literal.var());
    }
  }

  std::span<const Range> equations_;
  std::vector<Integer> coefficients_;  // of what is left, by variable
  FlatLists<Entry> occurrences_;       // by variable
  Integer side_;
  std::vector<bool> used_;  // by earlier equation
  std::vector<Var> changed_;
  std::uint64_t work_ = 0;
};

// Whether the two rows are the equation's sides but for saturation. Otherwise they say more than it does.
bool has_plain_sides(const Range& equation, const Rows& rows) {
  const auto is_plain = [&](RowId id) {
    const Row row = rows[id];
    Integer saturated_sum;
    for (const Term& term : equation.terms) saturated_sum += std::min(term.coefficient, row.degree());
    return row.coefficient_sum() == saturated_sum;
  };
  return is_plain(equation.at_least) && is_plain(equation.at_most);
}

// Presolve leaves an equation of two literals if it came about in the last round.
void add_equivalences(const Rows& rows, std::vector<Range>& equations) {
  std::map<std::pair<Lit, Lit>, RowId> binaries;
  for (RowId row = 0; row < rows.size(); ++row) {
    const std::span<const Lit> pair = rows.literals(row);
    if (!rows.is_clause(row) || pair.size() != 2) continue;
    binaries.emplace(std::minmax(pair[0], pair[1]), row);
    const auto opposite = binaries.find(std::minmax({~pair[0], ~pair[1]}));
    if (opposite != binaries.end()) equations.push_back({{{1, pair[0]}, {1, pair[1]}}, 1, 1, row, opposite->second});
  }
}

bool has_long_linear_row(const Rows& rows, std::size_t fewest_terms) {
  for (RowId row = 0; row < rows.size(); ++row) {
    if (!rows.is_clause(row) && rows.literals(row).size() >= fewest_terms) return true;
  }
  return false;
}

}  // namespace

// An equation rests only on earlier ones, so all that are found can go together.
std::vector<bool> find_dependent_equations(const Model& model, std::size_t fewest_terms) {
  constexpr std::uint64_t kWorkPerLiteral = 10;
  std::vector<bool> dependent(model.rows.size(), false);
  if (!has_long_linear_row(model.rows, fewest_terms)) return dependent;
  std::vector<Range> equations = find_equations(model);
  const auto is_long = [&](const Range& equation) { return equation.terms.size() >= fewest_terms; };
  if (std::ranges::none_of(equations, is_long)) return dependent;
  add_equivalences(model.rows, equations);
  std::ranges::stable_sort(equations, {}, [](const Range& equation) { return equation.terms.size(); });

  Cancellation cancellation(model, equations);
  for (auto index = static_cast<std::uint32_t>(equations.size()); index-- > 0;) {
    const Range& equation = equations[index];
    if (!is_long(equation) || cancellation.work() > kWorkPerLiteral * model.rows.literal_count()) break;
    if (has_plain_sides(equation, model.rows) && cancellation.is_sum_of_earlier(index))
      dependent[equation.at_least] = dependent[equation.at_most] = true;
  }
  return dependent;
}

}  // namespace ratchet
