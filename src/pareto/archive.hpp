#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "model/literal.hpp"

namespace ratchet::pareto {

using Point = std::vector<Integer>;  // a value for each objective, all of which are minimised

bool is_nowhere_above(const Point& one, const Point& other);
bool is_everywhere_below(const Point& one, const Point& other);

// The solutions so far that no other dominates, one for each point.
class Archive {
 public:
  struct Member {
    Point point;
    std::shared_ptr<const Assignment> values;
    std::string finder;
    bool is_proved = false;           // no solution dominates it
    std::vector<bool> clear_sides{};  // by objective: no solution is better in that one and as good in the others
    std::uint32_t walks = 0;
  };

  std::vector<Member>& members() { return members_; }

  bool covers(const Point& point);  // a member is nowhere above it

  // The point must not be covered. Returns how far it stands out from the members, relative to their spread.
  double add(Member member);

  // By objective: the least value of any member, and how far the others have spread from it. That is at least 1.
  const std::vector<double>& least() const { return least_; }
  double spread(std::size_t objective) const;

  std::uint64_t take_ticks() { return std::exchange(ticks_, 0); }

 private:
  std::vector<Member> members_;
  std::vector<double> least_;
  std::vector<double> most_;
  std::uint64_t ticks_ = 0;
};

inline double as_double(const Integer& value) {
  return value.fits_int64() ? static_cast<double>(value.to_int64()) : ratio(value, 1);
}

}  // namespace ratchet::pareto
