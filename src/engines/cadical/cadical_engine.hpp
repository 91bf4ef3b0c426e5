#pragma once

#include <memory>
#include <stop_token>

#include "engines/engine.hpp"

namespace ratchet::cadical {

// CaDiCaL (Biere and others) on the hard rows, which must all be clauses or at-most-ones, until there is a solution.
class CadicalEngine final : public Engine {
 public:
  CadicalEngine(SharedState& shared, std::uint64_t seed, std::stop_token stop);
  ~CadicalEngine() override;

  static bool applies_to(const SharedModel& model);

  State state() const override { return shared_.best() ? State::retired : State::ready; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  class Backend;

  std::uint64_t load(std::uint64_t ticks);
  std::uint64_t search();

  SharedState& shared_;
  std::uint64_t seed_;
  std::stop_token stop_;
  std::unique_ptr<Backend> backend_;
  RowId loaded_rows_ = 0;
  std::uint64_t literals_ = 0;
  std::uint32_t calls_ = 0;
};

}  // namespace ratchet::cadical
