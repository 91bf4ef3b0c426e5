#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>

#include "engines/shared_state.hpp"

namespace ratchet {

// The state that the workers have in common. Each works on a copy, which takes no lock, and synchronises it with this
// one between slices.
class Exchange {
 public:
  using Listener = std::function<void(const Candidate& best, const std::string& finder)>;

  Exchange(const Model& model, Listener on_improvement, proof::ModelProof* proof = nullptr)
      : shared_model_(std::make_shared<const SharedModel>(model, proof)), on_improvement_(std::move(on_improvement)) {}

  const SharedModel& shared_model() const { return *shared_model_; }

  // One thread's copy. Its solutions reach the exchange at once, and so before anything that rests on them.
  class Endpoint {
   public:
    Endpoint(Exchange& exchange, std::function<std::string()> finder)
        : exchange_(exchange),
          shared_(exchange.shared_model_,
                  [&exchange, finder = std::move(finder)](const Candidate& best) { exchange.offer(best, finder()); }) {}

    SharedState& shared() { return shared_; }

    void synchronise() {
      const std::scoped_lock lock(exchange_.mutex_);
      exchange_.shared_.merge_from(shared_, given_);
      shared_.merge_from(exchange_.shared_, taken_);
    }

   private:
    Exchange& exchange_;
    SharedState shared_;
    std::size_t given_ = 0;  // fixed literals
    std::size_t taken_ = 0;
  };

 private:
  void offer(const Candidate& candidate, const std::string& finder) {
    const std::scoped_lock lock(mutex_);
    if (shared_.best() && shared_.best()->cost <= candidate.cost) return;
    on_improvement_(candidate, finder);
    shared_.offer(candidate);
  }

  std::shared_ptr<const SharedModel> shared_model_;
  Listener on_improvement_;
  std::mutex mutex_;
  SharedState shared_{shared_model_};
};

}  // namespace ratchet
