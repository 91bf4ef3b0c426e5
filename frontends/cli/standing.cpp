#include "cli/standing.hpp"

#include <array>
#include <iomanip>
#include <sstream>

#include "api/costs.hpp"

namespace ratchet::cli {

std::string standing_text(const std::optional<Number>& cost, const std::optional<Number>& bound) {
  std::ostringstream text;
  text << (cost ? "best " + cost->to_string() : "no solution yet");
  if (bound) text << "  bound " << *bound;
  if (const std::optional<double> gap = cost && bound ? relative_gap(*cost, *bound) : std::nullopt)
    text << "  gap " << std::fixed << std::setprecision(2) << 100 * *gap << '%';
  return text.str();
}

ReasonWords words_for(StopReason reason) {
  constexpr std::array<ReasonWords, 9> kByReason{{{"none", "stopped"},
                                                  {"proof", "proved"},
                                                  {"target", "reached the target"},
                                                  {"gap", "came within the gap"},
                                                  {"stall", "stalled"},
                                                  {"time_limit", "reached the time limit"},
                                                  {"work_limit", "reached the work limit"},
                                                  {"request", "interrupted"},
                                                  {"no_strategy", "ran out of strategies"}}};
  return kByReason.at(static_cast<std::size_t>(reason));
}

}  // namespace ratchet::cli
