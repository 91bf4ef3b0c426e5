#pragma once

#include "engines/lns/neighbourhood_generator.hpp"
#include "engines/shared_state.hpp"
#include "engines/subproblem.hpp"

namespace ratchet::lns {

// What the neighbourhood searches have in common: a solution as good as the best, from which they drift on at equal
// cost, and the means to cut subproblems out of it.
class Neighbourhoods {
 public:
  Neighbourhoods(SharedState& shared, const cdcl::Settings& settings, std::uint64_t seed)
      : shared_(shared), settings_(settings), random_(seed) {}

  std::size_t depth_count();  // builds the rest at the first call

  // Takes a new best from the shared state, and completes the decisions at this depth.
  void catch_up(std::size_t depth);

  void grow(NeighbourhoodKind kind, std::size_t size) { tools_->generator.grow(kind, size, current_.values, earlier_); }
  Subproblem cut_out(std::size_t most_occurrences);  // releases that neighbourhood, and takes what is then open
  void move_to(Candidate candidate);  // which costs no more, and keeps the decisions that were not released

  const Candidate& current() const { return current_; }
  Decisions& decisions() { return tools_->decisions; }
  const NeighbourhoodGenerator& generator() const { return tools_->generator; }
  std::uint64_t ticks() const;

 private:
  struct Tools {
    Tools(const SharedState& shared, const cdcl::Settings& settings, Random& random);

    FlatLists<RowId> rows_of;
    Decisions decisions;
    NeighbourhoodGenerator generator;
    SubproblemExtractor extractor;
    std::vector<std::uint32_t> depths;
  };

  SharedState& shared_;
  cdcl::Settings settings_;
  Random random_;
  std::optional<Tools> tools_;
  Candidate current_;
  Assignment earlier_;  // some other good solution
  std::uint64_t version_ = 0;
  std::size_t depth_ = 0;
  std::uint32_t uses_since_rebuild_ = 0;
};

}  // namespace ratchet::lns
