#include "local/linear_tracker.hpp"

#include <algorithm>

namespace ratchet::local {
namespace {

// By how much flipping one literal lowers a row's violation; negative if it raises it.
template <class Number>
Number relief(bool holds, const Number& coefficient, const Number& slack) {
  const Number zero(0);
  if (holds) return std::min<Number>(zero, std::max<Number>(zero, slack) - coefficient);
  return std::min<Number>(coefficient, std::max<Number>(zero, -slack));
}

}  // namespace

class LinearTracker::NarrowTerms {
 public:
  explicit NarrowTerms(const Tally& tally) : coefficients_(tally.coefficients) {}
  std::int64_t coefficient(std::uint32_t position) const {
    return coefficients_ != nullptr ? coefficients_[position] : 1;
  }
  static Weight penalty(double rate, std::int64_t violation) {
    return static_cast<Weight>(rate * static_cast<double>(violation));
  }

 private:
  const std::int64_t* coefficients_;
};

// The mean coefficient may be beyond a double, so here the rate is for one mean coefficient of violation.
class LinearTracker::WideTerms {
 public:
  WideTerms(const Row& row, const WideTally& tally) : numbers_(row.wide_numbers), mean_(tally.mean_coefficient) {}
  const Integer& coefficient(std::uint32_t position) const { return numbers_[position]; }
  Weight penalty(double rate, const Integer& violation) const {
    return static_cast<Weight>(rate * ratio(violation, mean_));
  }

 private:
  const Integer* numbers_;
  const Integer& mean_;
};

LinearTracker::LinearTracker(Board& board) : board_(board) {
  const Layout& layout = board.layout;
  tallies_.reserve(layout.rows().linear_count());
  inverse_means_.reserve(layout.rows().linear_count());
  for (std::uint32_t index = 0; index < layout.rows().linear_count(); ++index) {
    const RowId id = layout.linear_row(index);
    const Row row = layout.rows()[id];
    Tally tally{.largest = row.coefficient(0).to_int64(),
                .literals = row.literals.data(),
                .coefficients = row.narrow_coefficients,
                .size = row.size(),
                .row = id,
                .kind = row.kind,
                .side = layout.side(id)};
    if (row.kind == RowKind::wide) {
      tally.slack = static_cast<std::int64_t>(wide_.size());
      wide_.push_back({0, layout.coefficient_sum(index) / row.size()});
    }
    tallies_.push_back(tally);
    inverse_means_.push_back(row.kind == RowKind::wide ? 1 : 1 / layout.mean_coefficient(id));
  }
}

double LinearTracker::margin_change(std::uint32_t linear_index, std::uint32_t position, bool holds) {
  const Tally& tally = tallies_[linear_index];
  const Row row = board_.layout.rows()[tally.row];
  const Integer slack = tally.kind == RowKind::wide ? wide_[static_cast<std::size_t>(tally.slack)].slack : tally.slack;
  const Integer solid = std::min(row.coefficient(0), board_.layout.coefficient_sum(linear_index) - row.degree());
  const auto margin = [&](const Integer& value) -> Integer { return std::clamp(value, Integer(), solid); };
  board_.ticks += 12;
  return ratio(margin(holds ? slack - row.coefficient(position) : slack + row.coefficient(position)) - margin(slack),
               1);
}

void LinearTracker::rebuild() {
  for (Tally& tally : tallies_) {
    board_.values.expect(board_.layout.rows().literals_ahead_of(tally.row));
    const Integer slack = board_.layout.rows()[tally.row].slack(board_.values);
    if (tally.kind == RowKind::wide) {
      wide_[static_cast<std::size_t>(tally.slack)].slack = slack;
    } else {
      tally.slack = slack.to_int64();
    }
    note_crossing(tally, false, slack < 0);
    tally.rate = 0;
    set_weight(tally.row, board_.rows[tally.row].weight);
  }
}

void LinearTracker::set_weight(RowId row, Weight weight) {
  const std::uint32_t index = board_.layout.rows().linear_index(row);
  Tally& tally = tallies_[index];
  const double rate = static_cast<double>(weight) * inverse_means_[index];
  if (tally.kind == RowKind::wide) {
    const WideTally& wide = wide_[static_cast<std::size_t>(tally.slack)];
    rerate(tally, WideTerms(board_.layout.rows()[row], wide), wide.slack, rate);
  } else if (tally.slack < tally.largest) {
    rerate(tally, NarrowTerms(tally), tally.slack, rate);
  }
  tally.rate = rate;
}

template <class Terms, class Number>
void LinearTracker::rerate(const Tally& tally, const Terms& terms, const Number& slack, double rate) {
  for (std::uint32_t position = 0; position < tally.size; ++position) {
    const Lit lit = tally.literals[position];
    const auto amount = relief<Number>(board_.values.holds(lit), terms.coefficient(position), slack);
    board_.scores.add(lit.var(), tally.side, terms.penalty(rate, amount) - terms.penalty(tally.rate, amount));
  }
  board_.ticks += 2 * std::uint64_t{tally.size};
}

template <class Terms, class Number>
void LinearTracker::rescore(const Tally& tally, const Terms& terms, const Number& before, const Number& after) {
  // A term no larger than the slack's distance from zero, before and after, keeps its share. So do all later ones.
  const auto distance = std::max<Number>({Number(0), std::min(before, after), -std::max(before, after)});
  const double rate = tally.rate;
  const Side side = tally.side;
  const std::span<const Lit> literals(tally.literals, tally.size);
  std::uint32_t position = 0;
  for (; position < literals.size() && terms.coefficient(position) > distance; ++position) {
    const Lit lit = literals[position];
    const bool holds = board_.values.holds(lit);
    const Number& coefficient = terms.coefficient(position);
    const Weight change = terms.penalty(rate, relief(holds, coefficient, after)) -
                          terms.penalty(rate, relief(holds, coefficient, before));
    board_.scores.add(lit.var(), side, change);
  }
  board_.ticks += 2 * std::uint64_t{position};
  note_crossing(tally, before < 0, after < 0);
}

// Between slack 0 and 1 only the true literals change their share, between -1 and 0 only the false ones, each by the
// row's whole weight.
void LinearTracker::rescore_cardinality(const Tally& tally, std::int64_t before) {
  const std::int64_t lower = std::min(before, tally.slack);
  if (lower < -1) return;
  const bool true_ones_change = lower == 0;
  const bool rising = (tally.slack > before) == true_ones_change;
  const auto weight = static_cast<Weight>(tally.rate);
  const Side side = tally.side;
  const std::span<const Lit> literals(tally.literals, tally.size);
  if (rising) {
    for (const Lit lit : literals) {
      if (board_.values.holds(lit) == true_ones_change) board_.scores.add(lit.var(), side, weight);
    }
  } else {
    for (const Lit lit : literals) {
      board_.scores.lower(lit.var(), side, board_.values.holds(lit) == true_ones_change ? weight : 0);
    }
  }
  board_.ticks += literals.size();
  note_crossing(tally, before < 0, tally.slack < 0);
}

void LinearTracker::rescore_narrow(const Tally& tally, std::int64_t before) {
  if (tally.kind == RowKind::cardinality) return rescore_cardinality(tally, before);
  rescore(tally, NarrowTerms(tally), before, tally.slack);
}

void LinearTracker::shift_wide(Tally& tally, std::uint32_t position, bool now_true) {
  constexpr std::uint64_t kTicksPerWideTerm = 100;
  WideTally& wide = wide_[static_cast<std::size_t>(tally.slack)];
  const WideTerms terms(board_.layout.rows()[tally.row], wide);
  const Integer before = wide.slack;
  wide.slack += now_true ? terms.coefficient(position) : -terms.coefficient(position);
  rescore(tally, terms, before, wide.slack);
  board_.ticks += kTicksPerWideTerm * tally.size;
}

void LinearTracker::note_crossing(const Tally& tally, bool was_violated, bool is_violated) {
  if (was_violated == is_violated) return;
  is_violated ? board_.violations.insert(tally.row, tally.side) : board_.violations.erase(tally.row, tally.side);
}

}  // namespace ratchet::local
