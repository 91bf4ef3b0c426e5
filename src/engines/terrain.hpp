#pragma once

#include "engines/ledger.hpp"
#include "region/extractor.hpp"
#include "region/grower.hpp"

namespace ratchet {

// What the neighbourhood searches have in common: a solution as good as the best, from which they drift on at equal
// cost, and the means to cut regions out of it.
class Terrain {
 public:
  Terrain(Ledger& ledger, const cdcl::Settings& settings, std::uint64_t seed)
      : ledger_(ledger), settings_(settings), random_(seed) {}

  std::size_t depth_count();  // builds the rest at the first call

  // Takes a new best from the ledger, and completes the skeleton at this depth.
  void catch_up(std::size_t depth);

  void grow(region::Shape shape, std::size_t size) { tools_->grower.grow(shape, size, current_.values, earlier_); }
  region::Part cut_out(std::size_t most_occurrences);  // releases that region, and takes what is then open
  void move_to(Candidate candidate);  // which costs no more, and keeps the bones that were not released

  const Candidate& current() const { return current_; }
  region::Skeleton& skeleton() { return tools_->skeleton; }
  const region::Grower& grower() const { return tools_->grower; }
  std::uint64_t ticks() const;

 private:
  struct Tools {
    Tools(const Ledger& ledger, const cdcl::Settings& settings, Random& random);

    Lists<RowId> rows_of;
    region::Skeleton skeleton;
    region::Grower grower;
    region::Extractor extractor;
    std::vector<std::uint32_t> depths;
  };

  Ledger& ledger_;
  cdcl::Settings settings_;
  Random random_;
  std::optional<Tools> tools_;
  Candidate current_;
  Assignment earlier_;  // some other good solution
  std::uint64_t version_ = 0;
  std::size_t depth_ = 0;
  std::uint32_t uses_since_rebuild_ = 0;
};

}  // namespace ratchet
