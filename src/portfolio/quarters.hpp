#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

namespace ratchet {

// Decides which crews of engines hold memory. Where they do not all fit, the one that gains most stays, and the others
// take ever longer and rarer stints beside it.
class Quarters {
 public:
  struct Space {
    std::uint64_t limit = std::numeric_limits<std::uint64_t>::max();  // bytes
    std::uint64_t comfort = limit;  // once there is a solution, more are used only to let a second crew in
  };

  explicit Quarters(const Space& space) : space_(space) {}

  void add(std::uint64_t bytes) { tenants_.push_back({bytes}); }
  void be_frugal() { frugal_ = true; }
  void rate(std::size_t crew, double merit) { tenants_[crew].merit = merit; }

  // The crews that must leave for this one to work now, or nothing if it has to wait. Times are in ticks.
  std::optional<std::vector<std::size_t>> room_for(std::size_t crew, std::uint64_t now) const;

  void enter(std::size_t crew, std::uint64_t now);
  void leave(std::size_t crew, std::uint64_t now);

 private:
  struct Tenant {
    std::uint64_t bytes = 0;
    bool resident = false;
    std::uint64_t until = 0;  // it keeps its place, or stays out
    double merit = 0;
  };

  Space space_;
  std::vector<Tenant> tenants_;
  bool frugal_ = false;
};

}  // namespace ratchet
