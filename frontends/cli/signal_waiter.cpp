#include "cli/signal_waiter.hpp"

#include <poll.h>
#include <sys/eventfd.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <system_error>

namespace ratchet::cli {

namespace {

sigset_t stop_signals() {
  sigset_t stops;
  sigemptyset(&stops);
  for (const int number : {SIGTERM, SIGINT, SIGXCPU}) sigaddset(&stops, number);
  return stops;
}

}  // namespace

void hold_stop_signals(bool hold) {
  const sigset_t stops = stop_signals();
  pthread_sigmask(hold ? SIG_BLOCK : SIG_UNBLOCK, &stops, nullptr);
}

SignalWaiter::SignalWaiter() {
  hold_stop_signals(true);
  const sigset_t stops = stop_signals();
  signals_ = signalfd(-1, &stops, SFD_CLOEXEC);
  wakes_ = eventfd(0, EFD_CLOEXEC);
  if (signals_ < 0 || wakes_ < 0) throw std::system_error(errno, std::generic_category(), "cannot wait for signals");
}

SignalWaiter::~SignalWaiter() {
  close(signals_);
  close(wakes_);
}

void SignalWaiter::wake() const { eventfd_write(wakes_, 1); }

bool SignalWaiter::sleep(std::chrono::duration<double> time) const {
  std::array<pollfd, 2> sources{{{signals_, POLLIN, 0}, {wakes_, POLLIN, 0}}};
  poll(sources.data(), sources.size(), std::max(0, static_cast<int>(1000 * time.count())));
  eventfd_t count = 0;
  return sources[1].revents != 0 && eventfd_read(wakes_, &count) == 0;
}

bool SignalWaiter::signalled() const {
  pollfd source{signals_, POLLIN, 0};
  return poll(&source, 1, 0) > 0;
}

}  // namespace ratchet::cli
