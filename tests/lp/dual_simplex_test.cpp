#include "lp/dual_simplex.hpp"

#include <gtest/gtest.h>

#include "helpers/rounds.hpp"
#include "support/random.hpp"

namespace ratchet::testing {
namespace {

using lp::DualSimplex;
using lp::Index;

// A program that the test changes along with the solver's, and against which it holds each answer's certificate.
class CheckedProgram {
 public:
  CheckedProgram(Random& random, Index columns)
      : random_(random), costs_(random_costs(columns)), bounds_(columns, {0, 1}), simplex_(costs_, 1e-9) {}

  void add_row() {
    Row row;
    double middle = 0;
    const double density = random_.chance(0.2) ? 0.8 : 0.15;
    for (Index column = 0; column < costs_.size(); ++column) {
      if (!random_.chance(density)) continue;
      row.entries.push_back({column, random_.pick(std::array{1.0, 1.0, -1.0, 0.5, -0.25, 3.0})});
      middle += row.entries.back().value / 2;
    }
    row.range = {middle - random_.below(2), middle + random_.pick(std::array{0, 1, 100, 100})};
    simplex_.add_row(row.entries, row.range.lower, row.range.upper);
    rows_.push_back(std::move(row));
  }

  void remove_basic_rows() {
    std::vector<bool> removed;
    std::vector<Row> kept;
    for (Index row = 0; row < rows_.size(); ++row) {
      removed.push_back(simplex_.is_basic_row(row) && random_.chance(0.3));
      if (!removed.back()) kept.push_back(rows_[row]);
    }
    simplex_.remove_rows(removed);
    rows_ = kept;
  }

  void change_bounds() {
    const Index column = random_.below(costs_.size());
    bounds_[column] = random_.pick(std::array<Range, 5>{{{0, 0}, {1, 1}, {0, 0}, {0, 1}, {0, 1}}});
    simplex_.set_bounds(column, bounds_[column].lower, bounds_[column].upper);
  }

  // One iteration at a time, each of which must leave a bound that the duals bear out.
  DualSimplex::Status solve_and_check() {
    DualSimplex::Status status = DualSimplex::Status::unfinished;
    for (int call = 0; call < 10'000 && status == DualSimplex::Status::unfinished; ++call) {
      status = simplex_.solve(0, HUGE_VAL);
      EXPECT_NEAR(dual_bound(costs_, simplex_.duals()), simplex_.objective(), 1e-4);
    }
    if (status == DualSimplex::Status::infeasible) {
      EXPECT_GT(dual_bound(std::vector<double>(costs_.size(), 0), simplex_.ray()), 0);
    } else {
      EXPECT_EQ(status, DualSimplex::Status::optimal);
      expect_feasible();
    }
    return status;
  }

 private:
  struct Range {
    double lower = 0;
    double upper = 0;

    double least_product(double factor) const { return std::min(factor * lower, factor * upper); }
    bool holds(double value) const { return value > lower - 1e-6 && value < upper + 1e-6; }
  };
  struct Row {
    lp::Entries entries;
    Range range;
  };

  std::vector<double> random_costs(Index count) {
    std::vector<double> costs(count);
    for (double& cost : costs) cost = random_.below(7) - 2.0 + 1e-8 * random_.below(1000);
    return costs;
  }

  double dual_bound(std::vector<double> costs, const lp::Entries& multipliers) const {
    double bound = 0;
    for (const auto& [row, multiplier] : multipliers) {
      bound += rows_[row].range.least_product(multiplier);
      for (const auto& [column, value] : rows_[row].entries) costs[column] -= multiplier * value;
    }
    for (Index column = 0; column < costs.size(); ++column) bound += bounds_[column].least_product(costs[column]);
    return bound;
  }

  void expect_feasible() const {
    double cost = 0;
    for (Index column = 0; column < costs_.size(); ++column) {
      EXPECT_TRUE(bounds_[column].holds(simplex_.values()[column]));
      cost += costs_[column] * simplex_.values()[column];
    }
    EXPECT_NEAR(cost, simplex_.objective(), 1e-4);
    for (const Row& row : rows_) {
      double sum = 0;
      for (const auto& [column, value] : row.entries) sum += value * simplex_.values()[column];
      EXPECT_TRUE(row.range.holds(sum));
    }
  }

  Random& random_;
  std::vector<double> costs_;
  std::vector<Range> bounds_;
  std::vector<Row> rows_;
  DualSimplex simplex_;
};

TEST(DualSimplex, EveryAnswerHasACertificateWhileRowsAndBoundsChange) {
  Random random(1);
  int optimal = 0;
  int infeasible = 0;
  for (std::uint64_t round = 0; round < rounds(40) && !HasFailure(); ++round) {
    const Index columns = 3 + random.below(70);
    CheckedProgram program(random, columns);
    for (Index row = random.below(columns); row > 0; --row) program.add_row();
    for (int change = 0; change < 60 && !HasFailure(); ++change) {
      ++(program.solve_and_check() == DualSimplex::Status::optimal ? optimal : infeasible);
      if (random.chance(0.1)) program.add_row();
      if (random.chance(0.05)) program.remove_basic_rows();
      for (std::uint32_t count = random.below(4); count > 0; --count) program.change_bounds();
    }
  }
  EXPECT_GT(optimal, 500);
  EXPECT_GT(infeasible, 100);
}

TEST(Factorisation, ReplacesDependentColumns) {
  const std::vector<lp::Entries> columns{{{0, 1}, {1, 2}}, {{0, 2}, {1, 4}}};
  lp::Factorisation factors;
  EXPECT_EQ(factors.factorise(columns, std::array<Index, 2>{0, 1}).size(), 1);
  EXPECT_EQ(factors.factorise(columns, std::array<Index, 2>{0, 3}).size(), 0);
}

}  // namespace
}  // namespace ratchet::testing
