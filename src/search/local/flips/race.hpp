#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "search/local/flips/pool_link.hpp"
#include "search/local/flips/search.hpp"
#include "search/local/flips/settings.hpp"
#include "search/strategy.hpp"

namespace ratchet::local_search {

// What a race gets from the worker that it runs in.
struct RaceContext {
  std::span<const Lit> start{};  // of the first search
  std::optional<PoolLink> pool{};
  std::uint32_t room = ~0U;  // for this many searches at once; with room for one, only the first runs
};

// Races differently set local searches in slices of ticks. Each keeps its weights and its own best solution, and the
// better that solution ranks, the more of the time the search gets.
class Race final : public Strategy {
 public:
  static void declare(ParameterTable& table, AllSettings& all);
  static std::uint64_t bytes(const Context& context);

  explicit Race(const Context& context);
  Race(SharedState& shared, const std::vector<SearchSettings>& entries, const RaceSettings& race, std::uint64_t seed,
       RaceContext context = {});

  State state() const override;
  Progress progress() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

  struct Report {
    View view;
    std::optional<Integer> cost;
    Statistics statistics;
  };
  std::vector<Report> reports() const;  // of the searches that have run

 private:
  struct RacedSearch {
    SearchSettings settings;
    std::shared_ptr<const FlipLayout> layout{};
    std::unique_ptr<Search> search{};  // made at its first turn
    std::optional<Integer> cost{};
    std::optional<Integer> borrowed{};  // the cost of another strategy's solution that it was moved to
    std::uint64_t cost_found_at = 0;    // in its own ticks
    double clock = 0;                   // ticks spent, over the share it had then

    bool is_descending() const { return cost && search->state().ticks() < 2 * cost_found_at; }
  };

  static bool ahead(const RacedSearch& one, const RacedSearch& other);
  bool stalled(const RacedSearch& raced) const;
  void renew_losers();
  void make_room();
  double factor_behind(const RacedSearch& leader) const;
  void catch_up(RacedSearch& raced);
  void begin_turn();
  void hand_over(RacedSearch& raced);
  double share(const RacedSearch& raced) const;
  Search& search_of(RacedSearch& raced);

  SharedState& shared_;
  RaceSettings race_;
  Random seeds_;
  RaceContext context_;
  std::vector<RacedSearch> raced_;
  std::vector<SearchSettings> queue_;  // of those that there was no room for, the next last
  std::size_t current_ = 0;
  std::uint64_t turn_ends_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t last_gain_at_ = 0;
  std::uint64_t renewals_ = 0;
};

}  // namespace ratchet::local_search
