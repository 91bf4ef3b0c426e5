#pragma once

#include <stop_token>

#include "engines/cbc/branch_and_cut.hpp"
#include "engines/engine.hpp"

namespace ratchet::cbc {

// Presolves the shared state's model, runs CBC on it for about `ticks`, and offers what passes an exact check.
Effort search_by_cbc(SharedState& shared, std::uint64_t ticks, const std::stop_token& stop);

// CBC on the whole model. It cannot be resumed, so it has one run of its own length.
class CbcEngine final : public Engine {
 public:
  CbcEngine(SharedState& shared, std::uint64_t ticks, std::stop_token stop)
      : shared_(shared), ticks_(ticks), stop_(std::move(stop)) {}

  State state() const override { return effort_ ? State::retired : State::ready; }
  std::uint64_t run(std::uint64_t /*ticks*/) override {
    return effort_.emplace(search_by_cbc(shared_, ticks_, stop_)).ticks;
  }
  std::string report() const override { return effort_->finished ? "finished" : "stopped"; }

 private:
  SharedState& shared_;
  std::uint64_t ticks_;
  std::stop_token stop_;
  std::optional<Effort> effort_;
};

}  // namespace ratchet::cbc
