#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "engines/plugin.hpp"

namespace ratchet {

// Decides which groups of engines hold memory. Where they do not all fit, the one that gains most stays, and the others
// are resident for ever longer and rarer periods beside it.
class MemoryBudget {
 public:
  explicit MemoryBudget(const MemoryLimits& limits) : limits_(limits) {}

  void add(std::uint64_t bytes) { groups_.push_back({bytes}); }
  void apply_soft_limit() { soft_limit_applies_ = true; }
  void rate(std::size_t group, double merit) { groups_[group].merit = merit; }

  // The groups that must leave for this one to work now, or nothing if it has to wait. Times are in ticks.
  std::optional<std::vector<std::size_t>> room_for(std::size_t group, std::uint64_t now) const;

  void enter(std::size_t group, std::uint64_t now);
  void leave(std::size_t group, std::uint64_t now);

 private:
  struct Group {
    std::uint64_t bytes = 0;
    bool resident = false;
    std::uint64_t until = 0;  // it keeps its place, or stays out
    double merit = 0;
  };

  MemoryLimits limits_;
  std::vector<Group> groups_;
  bool soft_limit_applies_ = false;
};

}  // namespace ratchet
