#pragma once

#include "api/scalariser.hpp"
#include "pareto/walk.hpp"
#include "pareto/zones.hpp"
#include "support/tick_bandit.hpp"

namespace ratchet {

// One search for the Pareto front. It begins with the best of each objective, and then always turns to the largest zone
// that may still hold a point. A bandit shares the work among solves within that zone, solves of its weighted sum
// without bounds, which are easier, and local search. Only the first of these can show that the front is whole.
class ParetoSearch {
 public:
  // The instance and the ledger must outlive it. The model is the instance's with any assumptions.
  ParetoSearch(const Instance& instance, const CostLedger& ledger, Model model, const Options& options);

  Front solve(std::vector<Lit> start);

 private:
  enum Arm : std::uint8_t { kWithinZone, kWithoutBounds, kWalk, kArmCount };

  bool is_due();
  Outcome search(Scalariser::Task task);
  void take(const Outcome& found);
  void prove(pareto::Archive::Member& member);
  void find_extremes();
  void search_zone(bool within);
  void walk();
  Result result_of(const pareto::Archive::Member& member) const;
  Front front();

  const Instance& instance_;
  const CostLedger& ledger_;
  Options options_;
  std::optional<Model> for_walk_;
  Scalariser scalariser_;
  pareto::Archive archive_;
  pareto::Zones zones_{archive_, scalariser_.worst()};
  std::optional<pareto::Walk> walk_;
  std::vector<Result> proved_;
  TickBandit arms_{{.reward = 3, .memory = 0.2}};
  std::uint64_t first_budget_;
  std::uint64_t turn_ticks_ = 0;
  double turn_gain_ = 0;
};

}  // namespace ratchet
