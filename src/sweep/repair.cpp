#include "sweep/repair.hpp"

#include <algorithm>
#include <cmath>

#include "sweep/variable_sums.hpp"

namespace ratchet::sweep {
namespace {

// In 256ths of a bit.
std::uint16_t logarithm(double number) {
  return static_cast<std::uint16_t>(std::min(65535.0, 1 + 256 * std::log2(number)));
}

class Repair {
 public:
  Repair(const Model& model, std::span<const Lit> start, Random& random)
      : rows_(model.rows),
        random_(random),
        values_(model.variable_count),
        needs_(model.variable_count),
        notes_(model.variable_count) {
    for (const auto& [cost, lit] : model.objective.terms) {
      values_.make_true(~lit);
      notes_[lit.var()].price = logarithm(ratio(cost, 1));
    }
    for (const SoftConstraint& soft : model.soft_constraints) values_.make_true(Lit(soft.relaxer));
    for (const Lit lit : start) values_.make_true(lit);
  }

  const PackedAssignment& values() const { return values_; }

  // Returns how many rows it found violated. Once they are few, the needs hardly change, and only rows with a variable
  // that was lately flipped are worth a look.
  RowId pass(bool few_violated) {
    ++passes_;
    needs_.flush();
    for (Var var = 0; var < notes_.size(); ++var) {
      if (!few_violated) notes_[var].earlier_need = std::exchange(needs_[var], 0);
      notes_[var].tabu /= 2;
    }
    RowId violated = 0;
    for (RowId id = 0; id < rows_.size(); ++id) {
      if (!few_violated) values_.expect(rows_.literals_ahead_of(id));
      if (few_violated && !may_have_changed(id)) continue;
      const Row row = rows_[id];
      std::int64_t slack = row.narrow_slack(values_);
      if (slack < 0) {
        ++violated;
        slack = mend(row, slack);
      }
      if (slack < 0) return kNoRow;  // no values satisfy it
      if (!few_violated) needs_.charge_needed(row, slack, values_, 1);
    }
    return violated;
  }

 private:
  struct Note {
    std::uint8_t earlier_need = 0;  // in the last pass
    std::uint8_t tabu = 0;          // passes for which it still counts as just flipped
    std::uint16_t price = 0;        // the logarithm of the cost, if it has one
  };

  static constexpr std::size_t kFilterSize = std::size_t{1} << 18U;  // small enough for the cache

  bool may_have_changed(RowId row) const {
    bool recent = false;
    for (const Lit lit : rows_.literals(row))
      recent |= static_cast<std::uint8_t>(passes_ - flipped_in_[lit.var() % kFilterSize]) <= 1;
    return recent;
  }

  // The least needed variable goes first, and of those that nothing needs the cheapest for its coefficient. One that
  // was just flipped seems needed more, or two rows would take turns at it.
  std::uint64_t reluctance(Var var, std::int64_t coefficient) {
    const Note note = notes_[var];
    const std::uint64_t need = std::max(note.earlier_need, needs_[var]) + 2U * note.tabu;
    const std::uint64_t price =
        need > 0 || note.price == 0 ? 0 : 65536U + note.price - logarithm(static_cast<double>(coefficient));
    return (need << 40U) + (price << 16U) + random_.below(1U << 16U);
  }

  std::int64_t mend(const Row& row, std::int64_t slack) {
    ranking_.clear();
    for (std::uint32_t position = 0; position < row.size(); ++position) {
      const Lit lit = row.literals[position];
      if (values_.holds(lit)) continue;
      ranking_.emplace_back(reluctance(lit.var(), std::min(-slack, row.narrow_coefficient(position))), position);
    }
    std::ranges::make_heap(ranking_, std::greater());
    for (; slack < 0 && !ranking_.empty(); ranking_.pop_back()) {
      std::ranges::pop_heap(ranking_, std::greater());
      const std::uint32_t position = ranking_.back().second;
      const Var var = row.literals[position].var();
      values_.flip(var);
      flipped_in_[var % kFilterSize] = passes_;
      needs_[var] = 0;
      notes_[var].earlier_need = 0;
      notes_[var].tabu = 2;
      slack += row.narrow_coefficient(position);
    }
    return slack;
  }

  const Rows& rows_;
  Random& random_;
  PackedAssignment values_;
  VariableSums<std::uint8_t> needs_;  // how many of the rows so far a flip would violate
  std::vector<Note> notes_;
  std::uint8_t passes_ = 0;
  std::vector<std::uint8_t> flipped_in_ = std::vector<std::uint8_t>(kFilterSize);  // the pass; variables share a cell
  std::vector<std::pair<std::uint64_t, std::uint32_t>> ranking_;                   // reluctance and position
};

// For the violated rows to dwindle by a quarter. The fewer they are, the more that is a matter of luck, and the cheaper
// a pass is beside starting anew by other means.
int passes_to_wait(RowId violated) {
  if (violated < 10) return 60;
  return violated < 100 ? 12 : 4;
}

}  // namespace

std::optional<PackedAssignment> repair(const Model& model, std::span<const Lit> start, Random& random,
                                       const std::stop_token& stop) {
  constexpr RowId kRowsForEachOfFew = 1000;
  if (model.rows.any_wide()) return std::nullopt;
  Repair repair(model, start, random);
  RowId mark = kNoRow;
  RowId violated = kNoRow;
  for (int patience = 1; patience > 0 && !stop.stop_requested(); --patience) {
    violated = repair.pass(violated < model.rows.size() / kRowsForEachOfFew);
    if (violated == 0) return repair.values();
    if (violated > mark) continue;
    mark = violated - 1 - violated / 4;
    patience = passes_to_wait(violated);
  }
  return std::nullopt;
}

}  // namespace ratchet::sweep
