#pragma once

#include <stop_token>

#include "engines/engine.hpp"
#include "engines/mip/mip_search.hpp"

namespace ratchet::mip {

// Presolves the shared state's model, searches it for about `ticks`, and offers what passes an exact check.
Effort search_by(Search& search, SharedState& shared, std::uint64_t ticks, const std::stop_token& stop);

// A MIP solver on the whole model. It cannot be resumed, so it has one run of its own length.
class MipEngine final : public Engine {
 public:
  using Log = std::function<void(const std::string&)>;

  MipEngine(SharedState& shared, Search* search, std::uint64_t ticks, std::stop_token stop, Log log)
      : shared_(shared), search_(search), ticks_(ticks), stop_(std::move(stop)), log_(std::move(log)) {}

  State state() const override { return effort_ ? State::retired : State::ready; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override { return effort_->finished ? "finished" : "stopped"; }

 private:
  SharedState& shared_;
  Search* search_;
  std::uint64_t ticks_;
  std::stop_token stop_;
  Log log_;
  std::optional<Effort> effort_;
};

}  // namespace ratchet::mip
