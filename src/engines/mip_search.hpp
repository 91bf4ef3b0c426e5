#pragma once

#include <stop_token>

#include "engines/engine.hpp"
#include "mip/branch_and_cut.hpp"

namespace ratchet {

// Presolves the ledger's model, runs CBC on it for about `ticks`, and offers what passes an exact check.
mip::Effort search_by_mip(Ledger& ledger, std::uint64_t ticks, const std::stop_token& stop);

// Whether a linear relaxation is likely to be affordable and to say something. That of an encoding into clauses, where
// most variables have no cost, says next to nothing.
bool suits_relaxation(const Ledger& ledger);

// CBC on the whole model. It cannot be resumed, so it has one run of its own length.
class MipEngine final : public Engine {
 public:
  MipEngine(Ledger& ledger, std::uint64_t ticks, std::stop_token stop)
      : ledger_(ledger), ticks_(ticks), stop_(std::move(stop)) {}

  State state() const override { return effort_ ? State::retired : State::ready; }
  std::uint64_t run(std::uint64_t /*ticks*/) override {
    return effort_.emplace(search_by_mip(ledger_, ticks_, stop_)).ticks;
  }
  std::string report() const override { return effort_->finished ? "finished" : "stopped"; }

 private:
  Ledger& ledger_;
  std::uint64_t ticks_;
  std::stop_token stop_;
  std::optional<mip::Effort> effort_;
};

}  // namespace ratchet
