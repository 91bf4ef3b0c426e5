#include "formats/reading.hpp"

#include <fstream>

#include "formats/checker_dialect.hpp"
#include "formats/input/decompression.hpp"
#include "formats/input/encoding.hpp"
#include "formats/lp/reader.hpp"
#include "formats/mps/reader.hpp"
#include "formats/opb/reader.hpp"
#include "formats/wcnf/reader.hpp"

namespace ratchet::formats {
namespace {

std::uint64_t resident_memory() {
  std::uint64_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages >> pages;
  return pages * static_cast<std::uint64_t>(sysconf(_SC_PAGESIZE));
}

// Ends a stream that expands without end before it takes the machine's memory.
class MeteredSource : public input::ByteSource {
 public:
  MeteredSource(std::unique_ptr<ByteSource> source, const ReadOptions& options)
      : source_(std::move(source)), options_(options) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = source_->read(buffer);
    bytes_ += count;
    if (bytes_ >= next_look_) look();
    return count;
  }

 private:
  void look() {
    next_look_ = bytes_ + (1U << 20U);
    if (options_.on_progress) options_.on_progress(bytes_);
    // With a transcript no search follows, and it takes several times the space of the model.
    const bool transcribes = options_.transcript != nullptr;
    if (resident_memory() <= resident_before_ + (transcribes ? options_.memory / 10 * 9 : options_.memory / 4)) return;
    throw input::SourceError(std::string("the problem is too large: reading it takes ") +
                             (transcribes ? "nearly all" : "over a quarter") + " of this machine's " +
                             std::to_string(options_.memory >> 20U) + " MB of memory");
  }

  std::unique_ptr<ByteSource> source_;
  const ReadOptions& options_;
  std::uint64_t resident_before_ = resident_memory();
  std::uint64_t bytes_ = 0;
  std::uint64_t next_look_ = 1U << 20U;
};

class WatchedSource : public input::ByteSource {
 public:
  WatchedSource(std::unique_ptr<ByteSource> source, CheckerDialect& dialect)
      : source_(std::move(source)), dialect_(dialect) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = source_->read(buffer);
    dialect_.see({buffer.data(), count});
    return count;
  }

 private:
  std::unique_ptr<ByteSource> source_;
  CheckerDialect& dialect_;
};

// For faults that come before the first line.
template <class Action>
auto naming(const std::string& name, Action action) {
  try {
    return action();
  } catch (const input::SourceError& error) {
    throw input::InputError(name, error.what());
  }
}

std::unique_ptr<input::ByteSource> text_of(std::unique_ptr<input::ByteSource> source,
                                           CheckerDialect* dialect = nullptr) {
  source = input::decompressed(std::move(source));
  if (dialect != nullptr) source = std::make_unique<WatchedSource>(std::move(source), *dialect);
  return input::as_utf8(std::move(source));
}

input::Document read_as(input::Format format, input::Scanner& scanner, input::Transcript* transcript,
                        Provenance* provenance) {
  switch (format) {
    case input::Format::wcnf: return wcnf::read(scanner, transcript, provenance);
    case input::Format::wecnf: return wcnf::read_wecnf(scanner, transcript);
    case input::Format::opb: return opb::read(scanner, transcript, provenance);
    case input::Format::lp: return lp_format::read(scanner, transcript);
    default: return mps::read(scanner, transcript);
  }
}

// Where neither the user nor the name gives a format, comments can tell it, but no text at all cannot.
bool is_wcnf_file(const input::Origin& origin, std::optional<input::Format> format, bool has_text) {
  if (!format) format = origin.format_by_name;
  return origin.is_stored && (format ? format == input::Format::wcnf || format == input::Format::wecnf : has_text);
}

[[noreturn]] void refuse_blank(const input::Scanner& scanner, const std::string& state) {
  scanner.fail_at(1, "the input " + state + "; check what wrote it (only a WCNF file, such as 'a.wcnf', may be empty)");
}

}  // namespace

input::Scanner open_text(const std::string& path) {
  return {display_name(path), naming(display_name(path), [&] { return text_of(input::open_file(path)); })};
}

input::Document read(const std::string& name, std::unique_ptr<input::ByteSource> source, const ReadOptions& options,
                     const input::Origin& origin) {
  CheckerDialect dialect;
  const auto provenance = options.for_proof ? std::make_shared<Provenance>() : nullptr;
  source = naming(name, [&] { return text_of(std::move(source), options.for_proof ? &dialect : nullptr); });
  input::Scanner scanner(name, std::make_unique<MeteredSource>(std::move(source), options));
  if (options.for_explanation) scanner.enable_quotes();
  if (options.relaxed) scanner.relax();
  const bool has_text = scanner.skip_spaces() != input::Scanner::kEnd;
  const bool may_be_blank = is_wcnf_file(origin, options.format, has_text);
  if (!has_text && !may_be_blank) refuse_blank(scanner, "is empty");
  const input::Format format = options.format ? *options.format : input::sniff_format(scanner);
  // A clause needs no quote, as its literals say all.
  if (options.transcript != nullptr && format != input::Format::wcnf && format != input::Format::wecnf)
    scanner.enable_quotes();
  try {
    input::Document document = read_as(format, scanner, options.transcript, provenance.get());
    if (document.is_blank && !(may_be_blank && document.format == input::Format::wcnf)) {
      refuse_blank(scanner, "has nothing but comments");
    }
    if (dialect.covers(format) && document.instance.further.list.empty()) document.instance.provenance = provenance;
    document.warnings = scanner.take_warnings();
    return document;
  } catch (const std::length_error& error) {
    scanner.fail(error.what());
  }
}

input::Document read_file(const std::string& path, const ReadOptions& options) {
  const std::string name = display_name(path);
  return read(name, naming(name, [&] { return input::open_file(path); }), options, input::origin_of(path));
}

}  // namespace ratchet::formats
