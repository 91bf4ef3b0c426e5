#include "input/decompression.hpp"

#include <lzma.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/gzip.hpp>
#include <string_view>
#include <vector>

namespace ratchet::input {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kBufferSize = 1U << 16U;

[[noreturn]] void fail_in(std::string_view format) {
  throw SourceError("the " + std::string(format) + " stream is cut off or corrupt; copy the file again");
}

template <class Filter>
class BoostSource : public ByteSource {
 public:
  BoostSource(std::unique_ptr<ByteSource> packed, Filter filter, std::string_view format)
      : device_{std::move(packed)}, filter_(std::move(filter)), format_(format) {}

  std::size_t read(std::span<char> buffer) override {
    try {
      std::streamsize count = 0;
      while (count == 0) count = filter_.read(device_, buffer.data(), std::ssize(buffer));
      return count < 0 ? 0 : static_cast<std::size_t>(count);
    } catch (const std::ios_base::failure&) {
      fail_in(format_);
    }
  }

 private:
  struct Device {
    using char_type = char;
    using category = boost::iostreams::source_tag;

    std::streamsize read(char* data, std::streamsize size) const {
      const std::size_t count = source->read({data, static_cast<std::size_t>(size)});
      return count == 0 ? -1 : static_cast<std::streamsize>(count);
    }

    std::unique_ptr<ByteSource> source;
  };

  Device device_;
  Filter filter_;
  std::string_view format_;
};

// Boost 1.74 refuses legacy lzma and takes a cut zstd stream for a whole one, so these two libraries are called
// directly.
class CodecSource : public ByteSource {
 public:
  CodecSource(std::unique_ptr<ByteSource> packed, std::string_view format)
      : packed_(std::move(packed)), format_(format) {}

  std::size_t read(std::span<char> buffer) final {
    while (true) {
      if (unread_.empty() && !drained_) {
        unread_ = std::span(input_).first(packed_->read(input_));
        drained_ = unread_.empty();
      }
      if (drained_ && at_boundary_) return 0;
      const Progress progress = decode(unread_, buffer, drained_);
      if (progress.failed) fail_in(format_);
      unread_ = unread_.subspan(progress.consumed);
      at_boundary_ = progress.at_boundary;
      if (progress.produced > 0) return progress.produced;
      if (drained_ && !at_boundary_) fail_in(format_);
    }
  }

 protected:
  struct Progress {
    std::size_t consumed;
    std::size_t produced;
    bool at_boundary;  // a member has ended, and all of it is produced
    bool failed;
  };
  virtual Progress decode(std::span<const char> input, std::span<char> output, bool last) = 0;

 private:
  std::unique_ptr<ByteSource> packed_;
  std::string_view format_;
  std::vector<char> input_ = std::vector<char>(kBufferSize);
  std::span<const char> unread_;
  bool drained_ = false;
  bool at_boundary_ = false;
};

class LzmaSource : public CodecSource {
 public:
  LzmaSource(std::unique_ptr<ByteSource> packed, bool legacy)
      : CodecSource(std::move(packed), legacy ? "lzma" : "xz"), legacy_(legacy) {}
  ~LzmaSource() override { lzma_end(&stream_); }

 private:
  Progress decode(std::span<const char> input, std::span<char> output, bool last) override {
    if (!in_member_) {
      const lzma_ret made = legacy_ ? lzma_alone_decoder(&stream_, UINT64_MAX)
                                    : lzma_stream_decoder(&stream_, UINT64_MAX, LZMA_CONCATENATED);
      if (made != LZMA_OK) throw std::bad_alloc();
    }
    stream_.next_in = reinterpret_cast<const std::uint8_t*>(input.data());
    stream_.avail_in = input.size();
    stream_.next_out = reinterpret_cast<std::uint8_t*>(output.data());
    stream_.avail_out = output.size();
    const lzma_ret result = lzma_code(&stream_, last ? LZMA_FINISH : LZMA_RUN);
    if (result == LZMA_MEM_ERROR) throw std::bad_alloc();
    in_member_ = result != LZMA_STREAM_END;
    return {input.size() - stream_.avail_in, output.size() - stream_.avail_out, !in_member_,
            in_member_ && result != LZMA_OK};
  }

  bool legacy_;
  bool in_member_ = false;
  lzma_stream stream_{};
};

class ZstdSource : public CodecSource {
 public:
  explicit ZstdSource(std::unique_ptr<ByteSource> packed) : CodecSource(std::move(packed), "zstd") {
    if (!context_) throw std::bad_alloc();
    // By default, frames written with `zstd --long` are refused.
    ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax, ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
  }

 private:
  Progress decode(std::span<const char> input, std::span<char> output, bool /*last*/) override {
    ZSTD_inBuffer from{input.data(), input.size(), 0};
    ZSTD_outBuffer to{output.data(), output.size(), 0};
    const std::size_t result = ZSTD_decompressStream(context_.get(), &to, &from);
    if (ZSTD_getErrorCode(result) == ZSTD_error_memory_allocation) throw std::bad_alloc();
    return {from.pos, to.pos, result == 0, ZSTD_isError(result) != 0};
  }

  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

// A frame of data, or a skippable one such as pzstd writes first.
bool is_zstd(std::string_view head) {
  return head.starts_with("\x28\xb5\x2f\xfd") ||
         (head.size() >= 4 && head[0] >= 0x50 && head[0] <= 0x5f && head.substr(1, 3) == "\x2a\x4d\x18");
}

}  // namespace

std::unique_ptr<ByteSource> decompressed(std::unique_ptr<ByteSource> source) {
  namespace io = boost::iostreams;
  constexpr std::size_t kLongestMagic = 6;
  const std::string head = look_ahead(source, kLongestMagic);
  if (head.starts_with("\x1f\x8b")) {
    return std::make_unique<BoostSource<io::gzip_decompressor>>(
        std::move(source), io::gzip_decompressor(io::gzip::default_window_bits, kBufferSize), "gzip");
  }
  if (head.starts_with("BZh")) {
    return std::make_unique<BoostSource<io::bzip2_decompressor>>(std::move(source),
                                                                 io::bzip2_decompressor(false, kBufferSize), "bzip2");
  }
  if (head.starts_with("\xfd\x37zXZ\0"sv)) return std::make_unique<LzmaSource>(std::move(source), false);
  if (head.starts_with("\x5d\0"sv)) return std::make_unique<LzmaSource>(std::move(source), true);
  if (is_zstd(head)) return std::make_unique<ZstdSource>(std::move(source));
  return source;
}

}  // namespace ratchet::input
