#include "cli/process_guards.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <boost/iostreams/device/file_descriptor.hpp>
#include <boost/iostreams/stream.hpp>
#include <csignal>
#include <cstdlib>
#include <new>
#include <string_view>
#include <system_error>

#include "support/machine.hpp"

namespace ratchet::cli {
namespace {

// The first thread has the answer to write, and goes on.
void halt_unless_first_thread() {
  if (gettid() == getpid()) return;
  constexpr std::string_view kMessage = "ratchet: the search crashed; the answer is the best until then\n";
  [[maybe_unused]] const ssize_t written = write(STDERR_FILENO, kMessage.data(), kMessage.size());
  kill(getpid(), SIGTERM);
  alarm(10);  // ends the process if this thread holds a lock that the answer needs
  while (true) pause();
}

void on_crash(int number) {
  halt_unless_first_thread();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

void on_failed_allocation() {
  constexpr rlim_t kOverdraft = 1U << 20U;
  rlimit limit{};
  getrlimit(RLIMIT_DATA, &limit);
  if (gettid() != getpid() || limit.rlim_cur >= limit.rlim_max || limit.rlim_cur > physical_memory())
    throw std::bad_alloc();
  limit.rlim_cur = std::min(limit.rlim_cur + kOverdraft, limit.rlim_max);
  setrlimit(RLIMIT_DATA, &limit);
}

}  // namespace

bool is_standard_output(const std::string& path) {
  struct stat named {};
  struct stat output {};
  return stat(path.c_str(), &named) == 0 && fstat(STDOUT_FILENO, &output) == 0 && named.st_dev == output.st_dev &&
         named.st_ino == output.st_ino;
}

std::unique_ptr<std::ostream> reserve_standard_output() {
  namespace io = boost::iostreams;
  const int reserved = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (reserved < 0) throw std::system_error(errno, std::generic_category(), "cannot write to standard output");
  if (const int sink = open("/dev/null", O_WRONLY | O_CLOEXEC); sink >= 0) {
    dup2(sink, STDOUT_FILENO);
    close(sink);
  }
  return std::make_unique<io::stream<io::file_descriptor_sink>>(io::file_descriptor_sink(reserved, io::close_handle),
                                                                1 << 16);
}

void answer_on_crash() {
  for (const int number : {SIGABRT, SIGSEGV, SIGBUS, SIGFPE}) std::signal(number, on_crash);
  std::atexit(halt_unless_first_thread);
}

// The kernel counts each thread's stack in full, though hardly any of it is ever touched.
void limit_memory(std::uint64_t megabytes, std::uint32_t threads) {
  pthread_attr_t defaults;
  std::size_t stack = 0;
  pthread_getattr_default_np(&defaults);
  pthread_attr_getstacksize(&defaults, &stack);
  pthread_attr_destroy(&defaults);
  rlimit limit{};
  getrlimit(RLIMIT_DATA, &limit);
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, (megabytes << 20U) + threads * stack);
  setrlimit(RLIMIT_DATA, &limit);
  std::set_new_handler(on_failed_allocation);
}

}  // namespace ratchet::cli
