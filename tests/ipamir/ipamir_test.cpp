#include "ipamir/ipamir.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <map>
#include <memory>
#include <optional>

#include "helpers/rounds.hpp"
#include "support/random.hpp"

namespace ratchet::testing {
namespace {

class IpamirTest : public ::testing::Test {
 protected:
  static constexpr int kVariables = 7;

  void begin() {
    owner_.reset(solver = ipamir_init());
    clauses_.clear();
    weights_.clear();
  }

  void add_hard(const std::vector<int>& clause) {
    for (const int lit : clause) ipamir_add_hard(solver, lit);
    ipamir_add_hard(solver, 0);
    clauses_.push_back(clause);
  }

  void add_soft(int lit, std::uint64_t weight) { ipamir_add_soft_lit(solver, lit, weights_[lit] = weight); }

  std::optional<std::uint64_t> cost(const std::function<bool(int)>& holds, const std::vector<int>& assumed) const {
    const auto satisfied = [&](const std::vector<int>& clause) { return std::ranges::any_of(clause, holds); };
    if (!std::ranges::all_of(assumed, holds) || !std::ranges::all_of(clauses_, satisfied)) return std::nullopt;
    std::uint64_t sum = 0;
    for (const auto& [lit, weight] : weights_) sum += holds(lit) ? weight : 0;
    return sum;
  }

  void expect_optimal(const std::vector<int>& assumed) {
    std::optional<std::uint64_t> least;
    for (int bits = 0; bits < 1 << kVariables; ++bits) {
      const auto value = cost([&](int lit) { return ((bits >> (std::abs(lit) - 1)) % 2 == 1) == (lit > 0); }, assumed);
      if (value && (!least || value < least)) least = value;
    }
    for (const int lit : assumed) ipamir_assume(solver, lit);
    ASSERT_EQ(ipamir_solve(solver), least ? 30 : 20);
    if (!least) return;
    EXPECT_EQ(ipamir_val_obj(solver), least);
    EXPECT_EQ(cost([&](int lit) { return ipamir_val_lit(solver, lit) == lit; }, assumed), least);
  }

  void* solver = nullptr;

 private:
  std::unique_ptr<void, decltype(&ipamir_release)> owner_{nullptr, ipamir_release};
  std::vector<std::vector<int>> clauses_;
  std::map<int, std::uint64_t> weights_;
};

TEST_F(IpamirTest, AgreesWithBruteForceOnRandomCalls) {
  Random random(9);
  const auto literals = [&](std::uint32_t count) {
    std::vector<int> some(count);
    for (int& lit : some) lit = static_cast<int>(1 + random.below(kVariables)) * (random.chance(0.5) ? 1 : -1);
    return some;
  };
  for (std::uint64_t round = 0; round < rounds(40) && !HasFailure(); ++round) {
    begin();
    for (int call = 0; call < 50; ++call) {
      const std::uint32_t kind = random.below(10);
      if (kind < 3) add_hard(literals(2 + random.below(3)));
      if (kind >= 3 && kind < 8) add_soft(literals(1)[0], random.chance(0.1) ? random.next() / 16 : random.below(9));
      if (kind >= 8) expect_optimal(literals(random.below(3)));
    }
  }
}

TEST_F(IpamirTest, CostsUseAll64BitsAndNoMore) {
  begin();
  add_soft(1, UINT64_MAX);
  expect_optimal({1});
  add_soft(2, 1);
  ipamir_assume(solver, 1);
  ipamir_assume(solver, 2);
  EXPECT_EQ(ipamir_solve(solver), 40);
  expect_optimal({});
}

TEST_F(IpamirTest, AnswersMisuseWithAnError) {
  begin();
  ipamir_add_hard(solver, 1);
  ipamir_assume(solver, -1);
  EXPECT_EQ(ipamir_solve(solver), 40);
  ipamir_add_hard(solver, 0);
  EXPECT_EQ(ipamir_solve(solver), 20);
  EXPECT_EQ(ipamir_solve(solver), 30);
  ipamir_add_soft_lit(solver, 0, 1);
  EXPECT_EQ(ipamir_solve(solver), 40);
  EXPECT_EQ(ipamir_val_lit(solver, 1), 0);
}

TEST_F(IpamirTest, StopsWhenTheCallbackSaysSo) {
  begin();
  Random random(1);
  for (int clause = 0; clause < 3000; ++clause) {
    const auto any = [&] { return static_cast<int>(1 + random.below(300)) * (random.chance(0.5) ? 1 : -1); };
    add_hard({any(), any(), 1000 + clause});
    add_soft(1000 + clause, 1);
  }
  int calls = 0;
  ipamir_set_terminate(solver, &calls, [](void* count) { return ++*static_cast<int*>(count) == 5 ? 1 : 0; });
  const int code = ipamir_solve(solver);
  EXPECT_TRUE(code == 0 || code == 10);
  EXPECT_EQ(calls, 5);
}

}  // namespace
}  // namespace ratchet::testing
