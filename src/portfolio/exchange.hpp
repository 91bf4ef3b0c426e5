#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>

#include "portfolio/cube_desk.hpp"
#include "presolve/postsolve.hpp"
#include "shared/shared_state.hpp"

namespace ratchet {

// The state that the workers have in common. Each works on a copy, which takes no lock, and synchronises it with this
// one between slices.
class Exchange {
 public:
  using Listener = std::function<void(Candidate best, const std::string& finder)>;  // after postsolve

  Exchange(const Model& model, Listener on_improvement, proof::ModelProof* proof = nullptr,
           const Postsolve* postsolve = nullptr)
      : shared_model_(std::make_shared<const SharedModel>(model, proof)),
        on_improvement_(std::move(on_improvement)),
        postsolve_(postsolve),
        cubes_(model, proof) {}

  const SharedModel& shared_model() const { return *shared_model_; }

  // A refutation that is filed must not rest on a solution that the exchange has yet to get.
  void with_cubes(const std::function<void(CubeDesk&)>& use);

  // One thread's copy. Its solutions reach the exchange before anything that rests on them.
  class Endpoint {
   public:
    struct Role {
      std::optional<std::uint32_t> worker{};  // if it takes cubes
      bool holds_solutions = false;           // until it synchronises; otherwise they go at once
    };

    Endpoint(Exchange& exchange, std::function<std::string()> finder, const Role& role);
    Endpoint(Exchange& exchange, std::function<std::string()> finder) : Endpoint(exchange, std::move(finder), Role()) {}
    Endpoint(const Endpoint&) = delete;
    Endpoint& operator=(const Endpoint&) = delete;

    SharedState& shared() { return shared_; }
    void synchronise();

   private:
    void note_improvement(const Candidate& best);
    void exchange_constraints();

    Exchange& exchange_;
    std::function<std::string()> finder_;
    Role role_;
    SharedState shared_;
    std::optional<std::string> held_finder_;  // of its best solution, if the exchange has not had that
    std::size_t given_ = 0;                   // fixed literals
    std::size_t taken_ = 0;
    ConstraintPool::Cursor pool_given_ = 0;
    ConstraintPool::Cursor pool_taken_ = 0;
  };

 private:
  void offer(const Candidate& candidate, const std::string& finder);
  void exhaust_if_cubes_are_refuted();

  std::shared_ptr<const SharedModel> shared_model_;
  Listener on_improvement_;
  const Postsolve* postsolve_;
  std::mutex mutex_;
  SharedState shared_{shared_model_};
  CubeDesk cubes_;
};

}  // namespace ratchet
