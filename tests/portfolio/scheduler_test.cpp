#include "portfolio/scheduler.hpp"

#include <gtest/gtest.h>

#include "helpers/problems.hpp"

namespace ratchet::testing {
namespace {

using Leaving = std::vector<std::size_t>;

TEST(Quarters, NeverLetsInWhatPassesTheLimit) {
  Quarters quarters({.limit = 100});
  for (const std::uint64_t bytes : {60U, 50U, 101U}) quarters.add(bytes);
  EXPECT_FALSE(quarters.room_for(2, 0));
  quarters.enter(0, 100);
  EXPECT_FALSE(quarters.room_for(1, 110));  // its stint is not over
  EXPECT_EQ(quarters.room_for(1, 200), Leaving{0});
  quarters.rate(0, 1);
  EXPECT_FALSE(quarters.room_for(1, 200));
}

TEST(Quarters, WhenFrugalKeepsTheBestAndBenchesWhoLeft) {
  Quarters quarters({.limit = 1000, .comfort = 100});
  for (int crew = 0; crew < 3; ++crew) quarters.add(70);
  quarters.enter(0, 0);
  quarters.enter(1, 0);
  EXPECT_EQ(quarters.room_for(2, 10), Leaving{});
  quarters.be_frugal();
  quarters.rate(0, 1);
  EXPECT_EQ(quarters.room_for(2, 10), Leaving{1});
  quarters.leave(1, 10);
  quarters.enter(2, 10);
  EXPECT_FALSE(quarters.room_for(1, 20));
  EXPECT_EQ(quarters.room_for(1, 30), Leaving{2});
}

class Glutton final : public Engine {
 public:
  explicit Glutton(int slices) : slices_(slices) {}
  std::uint64_t run(std::uint64_t ticks) override { return slices_-- > 0 ? ticks : throw std::bad_alloc(); }
  std::string report() const override { return "fed"; }

 private:
  int slices_;
};

TEST(Scheduler, GoesOnWithoutAnEngineThatRanOutOfMemory) {
  const Model model = model_of("min: 1 x1; 1 x1 1 x2 >= 1;");
  Ledger ledger(model);
  Scheduler scheduler(ledger, {}, ~std::uint64_t{0}, {});
  for (const int slices : {1, 20}) {
    scheduler.add({{{"glutton", 1}}, 1, [=] { return Crew::Engines{std::make_shared<Glutton>(slices)}; }});
  }
  for (int slice = 0; slice < 10; ++slice) EXPECT_TRUE(scheduler.run(100'000));
  EXPECT_EQ(scheduler.reports()[0].details, kOutOfMemory);
  EXPECT_EQ(scheduler.reports()[1].details, "fed");
  while (scheduler.run(100'000)) continue;
  EXPECT_TRUE(scheduler.starved());
}

}  // namespace
}  // namespace ratchet::testing
