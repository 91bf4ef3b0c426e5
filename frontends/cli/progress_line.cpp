#include "cli/progress_line.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <iomanip>
#include <sstream>
#include <utility>

namespace ratchet::cli {
namespace {

constexpr const char* kClearLine = "\r\x1b[K";

// A line that wraps cannot be drawn over.
std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

ProgressLine::ProgressLine(std::ostream& errors, bool wanted)
    : errors_(errors), enabled_(wanted && isatty(STDERR_FILENO) != 0) {}

void ProgressLine::show_reading(double seconds, std::uint64_t bytes) {
  if (due(seconds)) draw(seconds, std::string("reading, ").append(std::to_string(bytes >> 20U)).append(" MB so far"));
}

void ProgressLine::show_search(double seconds) {
  if (due(seconds)) draw(seconds, standing());
}

void ProgressLine::draw(double seconds, const std::string& text) {
  std::ostringstream line;
  line << std::fixed << std::setprecision(1) << seconds << " s  " << text;
  errors_ << line.str().substr(0, terminal_width() - 1).insert(0, kClearLine) << std::flush;
  visible_ = true;
  drawn_at_ = seconds;
}

void ProgressLine::leave_hint(const std::string& text) {
  erase();
  if (enabled_) errors_ << text << std::endl;
}

void ProgressLine::erase() {
  if (std::exchange(visible_, false)) errors_ << kClearLine << std::flush;
}

}  // namespace ratchet::cli
