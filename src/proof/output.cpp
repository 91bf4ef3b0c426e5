#include "proof/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zstd.hpp>
#include <boost/iostreams/filtering_streambuf.hpp>
#include <csignal>
#include <system_error>
#include <utility>

namespace ratchet::proof {
namespace {

namespace io = boost::iostreams;

// A closed pipe must not end the process, whatever that does with SIGPIPE.
ssize_t write_without_signal(int descriptor, std::string_view bytes) {
  sigset_t pipe_signal;
  sigset_t before;
  sigemptyset(&pipe_signal);
  sigaddset(&pipe_signal, SIGPIPE);
  pthread_sigmask(SIG_BLOCK, &pipe_signal, &before);
  const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
  const int cause = errno;
  const timespec at_once{};
  if (count < std::ssize(bytes)) sigtimedwait(&pipe_signal, nullptr, &at_once);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  errno = cause;
  return count;
}

}  // namespace

// The levels are the fastest, as the search waits for them.
struct Output::Compressor {
  struct Sink {
    using char_type = char;
    using category = io::sink_tag;

    std::streamsize write(const char* data, std::streamsize size) const {
      output->write_raw({data, static_cast<std::size_t>(size)});
      return size;
    }

    Output* output;
  };

  static std::unique_ptr<Compressor> by_ending(Output& output) {
    constexpr std::streamsize kBufferSize = 1 << 16;
    const std::filesystem::path ending = output.path_.extension();
    auto compressor = std::make_unique<Compressor>();
    io::filtering_ostreambuf& chain = compressor->chain;
    if (ending == ".gz") chain.push(io::gzip_compressor(1, kBufferSize), kBufferSize);
    if (ending == ".bz2") chain.push(io::bzip2_compressor(1, kBufferSize), kBufferSize);
    if (ending == ".xz") chain.push(io::lzma_compressor(0, kBufferSize), kBufferSize);
    if (ending == ".zst") chain.push(io::zstd_compressor(1, kBufferSize), kBufferSize);
    if (chain.empty()) return nullptr;
    chain.push(Sink{&output}, kBufferSize);
    return compressor;
  }

  io::filtering_ostreambuf chain;
};

Output::Output(std::filesystem::path path) : path_(std::move(path)), compressor_(Compressor::by_ending(*this)) {
  try_to_open();
  if (error_.empty()) return;
  compressor_.reset();
  throw std::runtime_error(error_);
}

Output::~Output() {
  stop_waiting();
  close();
}

// A named pipe cannot be opened before it has a reader, which may come later.
bool Output::try_to_open() {
  if (descriptor_ < 0) descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC | O_NONBLOCK, 0666);
  const int cause = errno;
  std::error_code unknown;
  if (descriptor_ < 0 && (cause != ENXIO || !is_fifo(path_, unknown))) fail(std::generic_category().message(cause));
  return descriptor_ >= 0;
}

void Output::write_raw(std::string_view bytes) {
  constexpr int kNapMilliseconds = 20;
  for (int naps = 0; error_.empty() && !bytes.empty();) {
    const bool is_open = try_to_open();
    const ssize_t count = is_open ? write_without_signal(descriptor_, bytes) : 0;
    if (count > 0) {
      bytes.remove_prefix(static_cast<std::size_t>(count));
      naps = 0;
    } else if (count < 0 && errno != EAGAIN && errno != EINTR) {
      fail(std::generic_category().message(errno));
    } else if (impatient_ && ++naps * kNapMilliseconds > 1000) {
      fail("nothing reads the pipe");
    } else {
      pollfd writable{descriptor_, POLLOUT, 0};
      ::poll(&writable, 1, kNapMilliseconds);
    }
  }
}

void Output::write(std::string_view text) {
  if (!compressor_) return write_raw(text);
  try {
    if (error_.empty()) compressor_->chain.sputn(text.data(), std::ssize(text));
  } catch (const std::exception& error) {
    fail(error.what());
  }
}

void Output::close() {
  try {
    if (compressor_ && !compressor_->chain.empty()) compressor_->chain.pop();  // which ends the compressed stream
  } catch (const std::exception& error) {
    fail(error.what());
  }
  compressor_.reset();
  if (descriptor_ >= 0 && ::close(std::exchange(descriptor_, -1)) != 0) fail(std::generic_category().message(errno));
}

void Output::fail(const std::string& cause) {
  if (error_.empty()) error_ = path_.string().append(": cannot write: ").append(cause);
}

}  // namespace ratchet::proof
