#include "formats/input/decompression.hpp"

#include <bzlib.h>
#include <lzma.h>
#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <string_view>
#include <vector>

namespace ratchet::input {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kBufferSize = 1U << 16U;

[[noreturn]] void fail_in(std::string_view format) {
  throw SourceError("the " + std::string(format) + " stream is cut off or corrupt; copy the file again");
}

// Tapes and some tools pad a file with zeros, and editors add a newline. No member starts with either.
bool is_padding(char byte) { return byte == '\0' || byte == '\n' || byte == '\r' || byte == ' ' || byte == '\t'; }

// The libraries are called directly. The filters of Boost 1.74 refuse padding and legacy lzma, and take a cut zstd
// stream for a whole one.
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
      if (at_boundary_) {
        if (drained_) return 0;
        unread_ = {std::ranges::find_if_not(unread_, is_padding), unread_.end()};
        if (unread_.empty()) continue;
        begin_member();
      }
      const Progress progress = decode(unread_, buffer.first(std::min(buffer.size(), kBufferSize)));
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
  virtual void begin_member() = 0;
  virtual Progress decode(std::span<const char> input, std::span<char> output) = 0;

 private:
  std::unique_ptr<ByteSource> packed_;
  std::string_view format_;
  std::vector<char> input_ = std::vector<char>(kBufferSize);
  std::span<const char> unread_;
  bool drained_ = false;
  bool at_boundary_ = true;
};

class GzipSource : public CodecSource {
 public:
  explicit GzipSource(std::unique_ptr<ByteSource> packed) : CodecSource(std::move(packed), "gzip") {
    constexpr int kGzipHeader = 16;
    if (inflateInit2(&stream_, MAX_WBITS + kGzipHeader) != Z_OK) throw std::bad_alloc();
  }
  ~GzipSource() override { inflateEnd(&stream_); }

 private:
  void begin_member() override { inflateReset(&stream_); }

  Progress decode(std::span<const char> input, std::span<char> output) override {
    stream_.next_in = reinterpret_cast<const Bytef*>(input.data());
    stream_.avail_in = static_cast<uInt>(input.size());
    stream_.next_out = reinterpret_cast<Bytef*>(output.data());
    stream_.avail_out = static_cast<uInt>(output.size());
    const int result = inflate(&stream_, Z_NO_FLUSH);
    if (result == Z_MEM_ERROR) throw std::bad_alloc();
    return {input.size() - stream_.avail_in, output.size() - stream_.avail_out, result == Z_STREAM_END,
            result != Z_STREAM_END && result != Z_OK};
  }

  z_stream stream_{};
};

class Bzip2Source : public CodecSource {
 public:
  explicit Bzip2Source(std::unique_ptr<ByteSource> packed) : CodecSource(std::move(packed), "bzip2") {}
  ~Bzip2Source() override { BZ2_bzDecompressEnd(&stream_); }

 private:
  void begin_member() override {
    BZ2_bzDecompressEnd(&stream_);
    if (BZ2_bzDecompressInit(&stream_, 0, 0) != BZ_OK) throw std::bad_alloc();
  }

  Progress decode(std::span<const char> input, std::span<char> output) override {
    stream_.next_in = const_cast<char*>(input.data());  // it only reads
    stream_.avail_in = static_cast<unsigned>(input.size());
    stream_.next_out = output.data();
    stream_.avail_out = static_cast<unsigned>(output.size());
    const int result = BZ2_bzDecompress(&stream_);
    if (result == BZ_MEM_ERROR) throw std::bad_alloc();
    return {input.size() - stream_.avail_in, output.size() - stream_.avail_out, result == BZ_STREAM_END,
            result != BZ_STREAM_END && result != BZ_OK};
  }

  bz_stream stream_{};
};

class LzmaSource : public CodecSource {
 public:
  LzmaSource(std::unique_ptr<ByteSource> packed, bool legacy)
      : CodecSource(std::move(packed), legacy ? "lzma" : "xz"), legacy_(legacy) {}
  ~LzmaSource() override { lzma_end(&stream_); }

 private:
  void begin_member() override {
    const lzma_ret made =
        legacy_ ? lzma_alone_decoder(&stream_, UINT64_MAX) : lzma_stream_decoder(&stream_, UINT64_MAX, 0);
    if (made != LZMA_OK) throw std::bad_alloc();
  }

  Progress decode(std::span<const char> input, std::span<char> output) override {
    stream_.next_in = reinterpret_cast<const std::uint8_t*>(input.data());
    stream_.avail_in = input.size();
    stream_.next_out = reinterpret_cast<std::uint8_t*>(output.data());
    stream_.avail_out = output.size();
    const lzma_ret result = lzma_code(&stream_, LZMA_RUN);
    if (result == LZMA_MEM_ERROR) throw std::bad_alloc();
    return {input.size() - stream_.avail_in, output.size() - stream_.avail_out, result == LZMA_STREAM_END,
            result != LZMA_STREAM_END && result != LZMA_OK};
  }

  bool legacy_;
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
  void begin_member() override {}

  Progress decode(std::span<const char> input, std::span<char> output) override {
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
  constexpr std::size_t kLongestMagic = 6;
  const std::string head = look_ahead(source, kLongestMagic);
  if (head.starts_with("\x1f\x8b")) return std::make_unique<GzipSource>(std::move(source));
  if (head.starts_with("BZh")) return std::make_unique<Bzip2Source>(std::move(source));
  if (head.starts_with("\xfd\x37zXZ\0"sv)) return std::make_unique<LzmaSource>(std::move(source), false);
  if (head.starts_with("\x5d\0"sv)) return std::make_unique<LzmaSource>(std::move(source), true);
  if (is_zstd(head)) return std::make_unique<ZstdSource>(std::move(source));
  return source;
}

}  // namespace ratchet::input
