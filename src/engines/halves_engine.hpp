#pragma once

#include <optional>

#include "engines/engine.hpp"
#include "halves/meeting.hpp"
#include "support/random.hpp"

namespace ratchet {

// For models of a few rows, such as knapsacks and market splits. It tries all values of a few dozen variables by
// meeting in the middle, and of more whenever that gains nothing.
class HalvesEngine final : public Engine {
 public:
  HalvesEngine(Ledger& ledger, std::uint64_t seed) : ledger_(ledger), random_(seed) {}

  State state() const override { return finished_ ? State::retired : State::ready; }
  double appetite() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  void begin_meeting();
  void end_meeting();
  std::vector<Var> choose_open(const Assignment& base);

  Ledger& ledger_;
  Random random_;
  std::optional<halves::System> system_;
  std::optional<halves::Meeting> meeting_;
  std::size_t width_ = 16;  // of the next meeting, in variables
  std::uint64_t meetings_ = 0;
  bool gained_ = false;  // in this meeting
  bool finished_ = false;
};

}  // namespace ratchet
