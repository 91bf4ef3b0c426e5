#include "input/scanner.hpp"

#include <algorithm>

#include "input/printable.hpp"

namespace ratchet::input {

InputError::InputError(const std::string& name, const std::string& cause)
    : std::runtime_error(printable(name).append(": ").append(cause)) {}

InputError::InputError(const std::string& name, std::uint64_t line, const std::string& cause)
    : InputError(std::string(name).append(":").append(std::to_string(line)), cause) {}

Scanner::Scanner(std::string name, std::unique_ptr<ByteSource> source)
    : name_(std::move(name)), source_(std::move(source)), buffer_(std::size_t{1} << 16U) {
  take("\xef\xbb\xbf");  // UTF-8's byte-order mark
}

bool Scanner::fill(std::size_t ahead) {
  if (!source_) return false;
  if (next_ > 0) {
    std::copy(buffer_.data() + next_, buffer_.data() + end_, buffer_.data());
    end_ -= next_;
    next_ = 0;
  }
  if (ahead > 2 * kMostDigits) fail("this number or run of white space is too long");
  if (ahead >= buffer_.size()) buffer_.resize(2 * ahead);
  try {
    while (source_ && end_ <= ahead) {
      const std::size_t count = source_->read(std::span(buffer_).subspan(end_));
      end_ += count;
      if (count == 0) source_.reset();
    }
  } catch (const SourceError& error) {
    fail(error.what());
  }
  return ahead < end_;
}

bool Scanner::take(std::string_view text) {
  for (std::size_t index = 0; index < text.size(); ++index) {
    if (lower_case(peek(index)) != static_cast<unsigned char>(text[index])) return false;
  }
  advance(text.size());
  return true;
}

void Scanner::skip_to_line_end() {
  while (peek() != kEnd && !is_line_end(peek())) advance();
}

Integer Scanner::read_more_digits(std::int64_t leading) {
  std::string digits = std::to_string(leading);
  for (; is_digit(peek()); advance()) {
    if (digits.size() == kMostDigits) fail("a number must not have more than 100000 digits");
    digits += static_cast<char>(peek());
  }
  return *Integer::parse(digits);
}

std::string Scanner::peek_lower_case_word() {
  std::string word;
  while (word.size() < 32 && is_letter(peek(word.size()))) word += static_cast<char>(lower_case(peek(word.size())));
  return word;
}

void Scanner::fail_at(std::uint64_t line, const std::string& cause) const { throw InputError(name_, line, cause); }

void Scanner::fail_cut_off(std::uint64_t line, const std::string& missing) const {
  fail_at(line, "the input ends before " + missing + "; add it, or copy the file again if it was cut off");
}

void Scanner::fail_expecting(const std::string& expected) {
  if (peek() == kEnd) fail("expected " + expected + ", but the input ends");
  if (is_line_end(peek())) fail("expected " + expected + ", but the line ends");
  constexpr std::size_t kLongestQuote = 24;
  std::string found;
  for (std::size_t ahead = 0; found.size() < kLongestQuote && peek(ahead) != kEnd; ++ahead) {
    const auto byte = static_cast<unsigned char>(peek(ahead));
    if (ahead > 0 && is_space(byte)) break;
    found += byte >= ' ' && byte <= '~' ? std::string(1, static_cast<char>(byte)) : hex_of(byte).insert(0, "\\x");
  }
  fail("expected " + expected + ", found '" + found + "'");
}

}  // namespace ratchet::input
