#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>

#include "engines/ledger.hpp"

namespace ratchet {

// The ledger that the workers have in common. Each works on one of its own, which takes no lock, and trades with this
// one between slices.
class Exchange {
 public:
  using Listener = std::function<void(const Candidate& best, const std::string& finder)>;

  Exchange(const Model& model, Listener on_improvement)
      : commons_(std::make_shared<const Commons>(model)), on_improvement_(std::move(on_improvement)) {}

  const Commons& commons() const { return *commons_; }

  // One thread's ledger. Its solutions reach the exchange at once, and so before anything that rests on them.
  class Desk {
   public:
    Desk(Exchange& exchange, std::function<std::string()> finder)
        : exchange_(exchange),
          ledger_(exchange.commons_,
                  [&exchange, finder = std::move(finder)](const Candidate& best) { exchange.offer(best, finder()); }) {}

    Ledger& ledger() { return ledger_; }

    void trade() {
      const std::scoped_lock lock(exchange_.mutex_);
      exchange_.ledger_.learn_from(ledger_, given_);
      ledger_.learn_from(exchange_.ledger_, taken_);
    }

   private:
    Exchange& exchange_;
    Ledger ledger_;
    std::size_t given_ = 0;  // fixed literals
    std::size_t taken_ = 0;
  };

 private:
  void offer(const Candidate& candidate, const std::string& finder) {
    const std::scoped_lock lock(mutex_);
    if (ledger_.best() && ledger_.best()->cost <= candidate.cost) return;
    on_improvement_(candidate, finder);
    ledger_.offer(candidate);
  }

  std::shared_ptr<const Commons> commons_;
  Listener on_improvement_;
  std::mutex mutex_;
  Ledger ledger_{commons_};
};

}  // namespace ratchet
