#pragma once

#include <cstdint>
#include <optional>
#include <ostream>
#include <string>

#include "cli/standing.hpp"

namespace ratchet::cli {

// One line on standard error that is drawn again and again, if that is a terminal.
class ProgressLine {
 public:
  ProgressLine(std::ostream& errors, bool wanted);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { erase(); }

  void note_cost(std::optional<Number> cost) { cost_ = std::move(cost); }
  void note_bound(const Number& bound) { bound_ = bound; }

  std::string standing() const { return standing_text(cost_, bound_); }

  // Both draw at most ten times a second.
  void show_reading(double seconds, std::uint64_t bytes);
  void show_search(double seconds);

  void leave_hint(const std::string& text);  // in its place, for good
  void erase();                              // before anything else goes to the terminal

 private:
  bool due(double seconds) const { return enabled_ && (!visible_ || seconds >= drawn_at_ + 0.1); }
  void draw(double seconds, const std::string& text);

  std::ostream& errors_;
  bool enabled_;
  bool visible_ = false;
  double drawn_at_ = 0;
  std::optional<Number> cost_;
  std::optional<Number> bound_;
};

}  // namespace ratchet::cli
