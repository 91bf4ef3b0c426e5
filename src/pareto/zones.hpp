#pragma once

#include <optional>
#include <vector>

#include "pareto/archive.hpp"

namespace ratchet::pareto {

// All points that are everywhere below a corner.
struct Zone {
  Point corner;
  std::vector<double> floor;   // about where its points begin; it only guides the search
  std::uint32_t failures = 0;  // searches of it that were left undecided
  bool was_tried_freely = false;
  double priority = 0;

  bool operator<(const Zone& other) const { return priority < other.priority; }
};

// Where points can lie that the archive does not cover: a union of zones (Klamroth, Lacour and Vanderpooten). A zone is
// split by the members within it only when its turn comes, as the largest.
class Zones {
 public:
  Zones(Archive& archive, const Point& worst);

  bool empty() const { return open_.empty(); }  // the archive is the whole front

  // Takes the largest zone out. If a member lies in it, it puts back the parts that this leaves, and returns nothing.
  std::optional<Zone> take();
  void put_back(Zone zone);

  // Notes that it holds no solution. Returns the members that this proves, by their places.
  std::vector<std::size_t> close(const Zone& zone);

  // A weighted sum whose least value lies about in the middle of the zone.
  Point weights_for(const Zone& zone) const;

  std::uint64_t take_ticks() { return std::exchange(ticks_, 0); }

 private:
  double width(const Zone& zone, std::size_t objective) const;
  const Archive::Member* most_central_in(const Zone& zone);
  void split(const Zone& zone, const Point& point);

  Archive& archive_;
  std::vector<Zone> open_;  // a heap
  std::vector<Point> closed_;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::pareto
