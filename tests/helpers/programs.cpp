#include "helpers/programs.hpp"

#include <array>
#include <numeric>
#include <sstream>

namespace ratchet::testing {
namespace {

int between(Random& random, int least, int most) {
  return least + static_cast<int>(random.below(static_cast<std::uint32_t>(most - least + 1)));
}

std::string budget(int count, Random& random) {
  std::ostringstream text;
  if (random.chance(0.3)) text << std::scientific;
  text << count / 4.0;
  return text.str();
}

std::string lp_sum(const std::vector<int>& coefficients, Random& random) {
  std::ostringstream text;
  for (std::size_t column = 0; column < coefficients.size(); ++column) {
    const int size = std::abs(coefficients[column]);
    text << random.pick(std::array{" ", "\n"}) << (coefficients[column] < 0 ? '-' : '+')
         << random.pick(std::array{" ", ""});
    if (size != 4 || random.chance(0.5)) text << budget(size, random) << ' ';
    text << RandomProgram::name_of(column);
  }
  return text.str();
}

}  // namespace

RandomProgram::RandomProgram(Random& random)
    : maximise_(random.chance(0.5)),
      constant_(between(random, -9, 9)),
      product_(random.chance(0.2) ? between(random, -5, 5) : 0) {
  columns_.push_back({0, 1, between(random, -9, 9), false});
  while (columns_.size() < 3) {
    const int lower = between(random, -3, 2);
    columns_.push_back(
        {lower, lower + between(random, 0, product_ == 0 ? 5 : 2), between(random, -9, 9), random.chance(0.3)});
  }
  for (int count = between(random, 0, 3); count > 0; --count) {
    Row& row = rows_.emplace_back();
    while (row.coefficients.size() < size()) row.coefficients.push_back(between(random, -6, 6));
    const int kind = between(random, 0, 3);
    const int side = between(random, -8, 8);
    if (kind != 0) row.lower = side;
    if (kind != 1) row.upper = side + (kind == 2 ? 0 : between(random, 1, 12));
    if (random.chance(0.3)) row.indicator = between(random, 0, 1);
  }
  for (std::size_t column = 0; column < size(); ++column) {
    if (!columns_[column].bounded_by_row) continue;
    rows_.push_back({std::vector<int>(size(), 0), 3 * columns_[column].lower - 2, 3 * columns_[column].upper + 2, {}});
    rows_.back().coefficients[column] = 3;
  }
}

std::string RandomProgram::name_of(std::size_t column) { return std::array{"x1", "y(a,2)", "n[-1]"}.at(column); }

std::optional<int> RandomProgram::objective_at(const std::vector<int>& values) const {
  int objective = constant_ + product_ * values[1] * values[2];
  for (std::size_t column = 0; column < size(); ++column) {
    if (values[column] < columns_[column].lower || values[column] > columns_[column].upper) return std::nullopt;
    objective += columns_[column].cost * values[column];
  }
  for (const Row& row : rows_) {
    const int sum = std::inner_product(values.begin(), values.end(), row.coefficients.begin(), 0);
    if (row.indicator.value_or(values[0]) == values[0] &&
        (sum < row.lower.value_or(sum) || sum > row.upper.value_or(sum)))
      return std::nullopt;
  }
  return objective;
}

std::optional<int> RandomProgram::optimum() const {
  std::optional<int> best;
  for (int code = 0; code < 2 * 11 * 11; ++code) {
    const std::optional<int> value = objective_at({code % 2, code / 2 % 11 - 3, code / 22 - 3});
    if (value && (!best || (maximise_ ? value > best : value < best))) best = value;
  }
  return best;
}

std::string RandomProgram::lp_row(const Row& row, Random& random) {
  std::ostringstream text;
  text << random.pick(std::array{" ", " c1: ", "end: "});
  if (row.indicator) text << name_of(0) << " = " << *row.indicator << " -> ";
  if (row.lower && row.upper && row.lower != row.upper) text << budget(*row.lower, random) << " <= 0 x1 ";
  text << lp_sum(row.coefficients, random) << random.pick(std::array{" ", "\n"});
  if (row.lower == row.upper) {
    text << "= ";
  } else {
    text << random.pick(row.upper ? std::array{"<= ", "<", "=< "} : std::array{">= ", ">", "=> "});
  }
  text << budget(row.upper ? *row.upper : *row.lower, random) << '\n';
  return text.str();
}

std::string RandomProgram::lp(Random& random) const {
  std::vector<int> costs;
  for (const Column& column : columns_) costs.push_back(column.cost);
  std::ostringstream text;
  text << random.pick(std::array{"", "\\* made up *\\\n"})
       << random.pick(maximise_ ? std::array{"Maximize", "max"} : std::array{"MINIMIZE", "min"})
       << random.pick(std::array{"\n", "\n obj: "}) << lp_sum(costs, random) << " + " << budget(constant_, random);
  if (product_ != 0)
    text << " + [ " << budget(2 * product_, random) << ' ' << name_of(1) << " * " << name_of(2) << " ] / 2";
  text << '\n' << random.pick(std::array{"Subject To", "st", "s.t.", "such that"}) << '\n';
  for (const Row& row : rows_) text << lp_row(row, random);
  text << "Bounds\n";
  for (std::size_t column = 1; column < size(); ++column) {
    if (columns_[column].bounded_by_row) {
      text << name_of(column) << random.pick(std::array{" free\n", " >= -inf\n", " >= -1e30\n"});
    } else {
      text << columns_[column].lower << " <= " << name_of(column) << " <= " << columns_[column].upper << '\n';
    }
  }
  text << "Generals\n " << name_of(1) << ' ' << name_of(2) << "\nBinary\n " << name_of(0) << "\nEnd\n";
  return text.str();
}

std::string RandomProgram::mps_sides(Random& random) const {
  const char* const set = random.pick(std::array{" RHS", ""});
  std::ostringstream sides;
  std::ostringstream ranges;
  sides << "RHS\n" << set << " cost " << budget(-constant_, random) << '\n';
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    const auto& [coefficients, lower, upper, indicator] = rows_[index];
    const bool from_above = !lower || (upper && index % 2 == 0);
    sides << set << " r" << index << ' ' << budget(from_above ? *upper : *lower, random) << '\n';
    if (lower && upper)
      ranges << set << " r" << index << ' ' << budget(from_above ? *lower - *upper : *upper - *lower, random) << '\n';
  }
  return sides.str().append("RANGES\n").append(ranges.str());
}

std::string RandomProgram::mps_bounds(Random& random) const {
  const char* const set = random.pick(std::array{" BND ", " "});
  std::ostringstream text;
  text << "BOUNDS\n BV" << set << name_of(0) << '\n';
  for (std::size_t column = 1; column < size(); ++column) {
    const auto& [lower, upper, cost, bounded_by_row] = columns_[column];
    if (bounded_by_row) {
      text << random.pick(std::array{" FR", " MI"}) << set << name_of(column) << '\n';
    } else {
      text << " UP" << set << name_of(column) << ' ' << upper << "\n LO" << set << name_of(column) << ' ' << lower
           << '\n';
    }
  }
  return text.str();
}

std::string RandomProgram::mps(Random& random) const {
  std::ostringstream text;
  text << (maximise_
               ? random.pick(std::array{"*SENSE:Maximize\nNAME\n", "NAME p\nOBJSENSE\n MAX\n", "OBJSENSE MAXIMIZE\n"})
               : "NAME a b c\n")
       << "ROWS\n N cost\n N free\n";
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    const char one_side = !rows_[index].lower || (rows_[index].upper && index % 2 == 0) ? 'L' : 'G';
    text << ' ' << (rows_[index].lower && rows_[index].upper && random.chance(0.5) ? 'E' : one_side) << " r" << index
         << '\n';
  }
  text << "COLUMNS\n m 'MARKER' 'INTORG'\n";
  for (std::size_t column = 0; column < size(); ++column) {
    text << ' ' << name_of(column) << " cost " << budget(columns_[column].cost, random) << " free 7\n";
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      text << ' ' << name_of(column) << "\tr" << index << ' ' << budget(rows_[index].coefficients[column], random)
           << '\n';
    }
  }
  text << " m 'MARKER' 'INTEND'\n" << mps_sides(random) << mps_bounds(random) << "INDICATORS\n";
  for (std::size_t index = 0; index < rows_.size(); ++index) {
    if (rows_[index].indicator) text << " IF r" << index << ' ' << name_of(0) << ' ' << *rows_[index].indicator << '\n';
  }
  text << "QUADOBJ\n " << name_of(1) << ' ' << name_of(2) << ' ' << budget(product_, random) << "\nENDATA\n";
  return text.str();
}

}  // namespace ratchet::testing
