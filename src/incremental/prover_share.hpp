#pragma once

#include <algorithm>
#include <cstdint>

namespace ratchet::incremental {

// How a call's work is split between the incremental prover and the default mode, by which of them ended the last
// calls. The prover has a head start, which spares the others their presolve and set-up, and then takes turns with
// them.
class ProverShare {
 public:
  std::uint64_t head_start(std::uint64_t literals) const { return head_start_ + kTicksPerLiteral * literals; }
  double share() const { return share_; }  // its ticks for each of the others'

  void note_proved_by_prover(std::uint64_t ticks) {
    head_start_ = std::max(head_start_, 4 * ticks);
    share_ = std::min(2 * share_, kMostShare);
  }

  void note_not_proved_by_prover(std::uint64_t ticks_of_others) {
    head_start_ = std::max(kLeastHeadStart, std::min(head_start_, ticks_of_others) / 2);
    share_ = std::max(share_ / 2, kLeastShare);
  }

 private:
  static constexpr std::uint64_t kTicksPerLiteral = 100;
  static constexpr std::uint64_t kLeastHeadStart = 500'000;
  static constexpr double kLeastShare = 0.1;
  static constexpr double kMostShare = 4;

  std::uint64_t head_start_ = 25'000'000;
  double share_ = 0.5;
};

}  // namespace ratchet::incremental
