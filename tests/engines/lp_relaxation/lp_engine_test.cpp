#include "engines/lp_relaxation/lp_engine.hpp"

#include <gtest/gtest.h>

#include "engines/mip/mip_engine.hpp"
#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

#ifdef RATCHET_WITH_CBC

using lp_relaxation::LpEngine;

constexpr const char* kOddCycle =
    "min: 10 x1 10 x2 10 x3 10 x4 10 x5 99 x6; 1 x1 1 x2 >= 1; 1 x2 1 x3 >= 1; 1 x3 1 x4 >= 1; 1 x4 1 x5 >= 1;"
    "1 x5 1 x1 1 x6 >= 1;";

TEST(LpEngine, BoundsDivesAndFixesByReducedCosts) {
  const Model model = model_of(kOddCycle);
  SharedState shared(model);
  LpEngine engine(shared, defaults_with<cdcl::Settings>(), 1, {});
  for (int slice = 0; slice < 20; ++slice) engine.run(100'000);
  EXPECT_EQ(shared.lower_bound(), 25);
  EXPECT_EQ(shared.best()->cost, 30);
  EXPECT_TRUE(shared.is_fixed(~x(6)));
}

TEST(LpEngine, RefutesByAnExactCertificate) {
  const Model model = model_of("2 x1 3 x2 4 x3 5 x4 >= 9; 3 x1 4 x2 5 x3 6 x4 <= 9;");
  SharedState shared(model);
  LpEngine(shared, defaults_with<cdcl::Settings>(), 1, {}).run(100'000);
  EXPECT_TRUE(shared.closed());
}

TEST(Simplex, StopsInsideOneCall) {
  const std::stop_source stop;
  stop.request_stop();
  lp::Simplex simplex(model_of(kOddCycle), stop.get_token());
  EXPECT_EQ(simplex.solve(1'000'000'000), lp::Simplex::Status::unfinished);
  EXPECT_LE(simplex.iterations(), 1);
}

TEST(SearchByMip, ProposesButProvesNothing) {
  const Model model = model_of(kOddCycle);
  SharedState shared(model);
  EXPECT_TRUE(mip::search_by(mip::cbc_search, shared, 10'000'000, {}).finished);
  EXPECT_EQ(shared.best()->cost, 30);
  EXPECT_FALSE(shared.closed());
}

#endif

}  // namespace
}  // namespace ratchet::testing
