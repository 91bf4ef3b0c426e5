#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "engines/engine.hpp"
#include "engines/pool_link.hpp"
#include "local/search.hpp"

namespace ratchet {

struct RaceSettings {
  double falloff{};
  std::uint32_t width{};
  bool renews{};
  bool follows{};
  std::uint32_t warm_start{};
  bool operator==(const RaceSettings&) const = default;
};

void declare(ParameterTable& table, RaceSettings& race);

// What a race gets from the worker that it runs in.
struct RaceGround {
  std::span<const Lit> start{};  // of the first search
  std::optional<PoolLink> pool{};
  std::uint32_t room = ~0U;  // for this many searches at once; at least 2, unless there is only one
};

// Races differently set local searches in slices of ticks. Each keeps its weights and its own best solution, and the
// better that solution ranks, the more of the time the search gets.
class LocalEngine final : public Engine {
 public:
  LocalEngine(Ledger& ledger, const std::vector<local::Settings>& entries, const RaceSettings& race, std::uint64_t seed,
              RaceGround ground = {});

  State state() const override;
  double appetite() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

  struct Report {
    local::View view;
    std::optional<Integer> cost;
    local::Statistics statistics;
  };
  std::vector<Report> reports() const;  // of the searches that have run

 private:
  struct Contender {
    local::Settings settings;
    std::shared_ptr<const local::Layout> layout;
    std::unique_ptr<local::Search> search;  // made at its first turn
    std::optional<Integer> cost;
    std::uint64_t cost_found_at = 0;  // in its own ticks
    double clock = 0;                 // ticks spent, over the share it had then
  };

  static bool ahead(const Contender& one, const Contender& other);
  bool stalled(const Contender& contender) const;
  void renew_losers();
  void make_room();
  void begin_turn();
  void hand_over(Contender& contender);
  double share(const Contender& contender) const;
  local::Search& search_of(Contender& contender);

  Ledger& ledger_;
  RaceSettings race_;
  Random seeds_;
  RaceGround ground_;
  std::vector<Contender> contenders_;
  std::vector<local::Settings> queue_;  // of those that there was no room for, the next last
  std::size_t current_ = 0;
  std::uint64_t turn_ends_ = 0;
  std::uint64_t ticks_ = 0;
  std::uint64_t last_gain_at_ = 0;
  std::uint64_t renewals_ = 0;
};

}  // namespace ratchet
