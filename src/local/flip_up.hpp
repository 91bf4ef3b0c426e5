#pragma once

#include <vector>

#include "local/picker.hpp"
#include "local/trial.hpp"
#include "local/up_lists.hpp"

namespace ratchet::local {

// FlipUP (Chen, Lei and Lu) leaves a local optimum by a flip together with all it forces, descends to the next local
// optimum, and stays there only if the punishment fell. It is tried less and less often while it fails.
class FlipUp {
 public:
  FlipUp(State& state, Picker& picker, Random& random, const FlipUpSettings& settings);

  // To be asked once at each local optimum.
  bool due() { return settings_.enabled && ++optima_ >= period_ && (settings_.early || state_.best().exists()); }
  bool escape();

  // The best-scored variables of a few violated rows, or of paid ones if none is violated.
  const std::vector<Var>& pick_candidates();

  // Flips the variable and what it forces, then descends. Returns false, with no flip, if that would be a conflict.
  bool leap(Var var);

  std::uint32_t period() const { return period_; }
  std::uint64_t attempts() const { return attempts_; }
  std::uint64_t accepted() const { return accepted_; }

 private:
  State& state_;
  Picker& picker_;
  Random& random_;
  const FlipUpSettings& settings_;
  UpLists lists_;
  Trial trial_;
  std::vector<Var> candidates_;
  Marks is_candidate_;
  std::uint32_t period_;
  std::uint32_t optima_ = 0;
  std::uint64_t attempts_ = 0;
  std::uint64_t accepted_ = 0;
};

}  // namespace ratchet::local
