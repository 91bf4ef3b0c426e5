#include "cli/alarm.hpp"

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <system_error>

namespace ratchet::cli {

Alarm::Alarm() {
  sigset_t stops;
  sigemptyset(&stops);
  for (const int number : {SIGTERM, SIGINT, SIGXCPU}) sigaddset(&stops, number);
  pthread_sigmask(SIG_BLOCK, &stops, nullptr);
  signals_ = signalfd(-1, &stops, SFD_CLOEXEC);
  wakes_ = eventfd(0, EFD_CLOEXEC);
  if (signals_ < 0 || wakes_ < 0) throw std::system_error(errno, std::generic_category(), "cannot wait for signals");
}

Alarm::~Alarm() {
  close(signals_);
  close(wakes_);
}

void Alarm::wake() const { eventfd_write(wakes_, 1); }

bool Alarm::sleep(std::optional<std::chrono::steady_clock::time_point> deadline) const {
  using std::chrono::milliseconds;
  // The kernel may overrun a timeout by a thousandth of its length, so long waits are made of short ones.
  constexpr milliseconds kLongestNap(1000);
  while (true) {
    const milliseconds left =
        deadline ? std::chrono::floor<milliseconds>(*deadline - std::chrono::steady_clock::now()) : kLongestNap;
    std::array<pollfd, 2> sources{{{signals_, POLLIN, 0}, {wakes_, POLLIN, 0}}};
    poll(sources.data(), sources.size(), static_cast<int>(std::clamp(left, milliseconds(0), kLongestNap).count()));
    eventfd_t count = 0;
    if (sources[1].revents != 0) return eventfd_read(wakes_, &count) == 0;
    if (sources[0].revents != 0 || left.count() <= 0) return false;
  }
}

}  // namespace ratchet::cli
