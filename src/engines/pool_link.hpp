#pragma once

#include "engines/ledger.hpp"
#include "local/search.hpp"
#include "pool/pool.hpp"

namespace ratchet {

// One worker's use of the pool. It acts between slices, so no flip waits for a lock.
class PoolLink {
 public:
  PoolLink(Pool& pool, const PoolSettings& settings) : pool_(pool), settings_(settings) {}

  void note_solution(Candidate candidate) { unshared_ = std::move(candidate); }

  // Offers the last solution noted and the ledger's best, which another engine or machine may have found.
  void share(const Ledger& ledger) {
    if (unshared_) pool_.offer(unshared_->values, unshared_->cost);
    unshared_.reset();
    if (std::exchange(version_, ledger.version()) != ledger.version()) {
      pool_.offer(ledger.best()->values, ledger.best()->cost);
    }
  }

  // `cost` is that of the search's own best solution.
  void steer(local::Search& search, const std::optional<Integer>& cost, Random& random) {
    if (settings_.polarity) search.set_polarity(pool_.polarity());
    if (settings_.idle_steps == 0 || search.idle_steps() < settings_.idle_steps) return;
    if (const std::optional<Assignment> better = pool_.pick_better(cost, random)) search.restart_from(*better);
  }

 private:
  Pool& pool_;
  PoolSettings settings_;
  std::optional<Candidate> unshared_;
  std::uint64_t version_ = 0;
};

}  // namespace ratchet
