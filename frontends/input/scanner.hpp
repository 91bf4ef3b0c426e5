#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "input/byte_source.hpp"
#include "model/integer.hpp"

namespace ratchet::input {

// Its message is "name:line: cause".
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& name, const std::string& cause);
  InputError(const std::string& name, std::uint64_t line, const std::string& cause);
};

inline constexpr const char* kScalingRemedy = "; scale fractions by a power of ten, and leave out points and commas";

inline constexpr std::size_t kMostDigits = 100'000;  // multiplying and dividing take time by the square
inline constexpr std::size_t kLongestName = 65'536;

constexpr bool is_digit(int byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_letter(int byte) { return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z'); }
constexpr int lower_case(int byte) { return is_letter(byte) ? byte | 0x20 : byte; }
constexpr bool is_blank(int byte) { return byte == ' ' || byte == '\t' || byte == '\f' || byte == '\v'; }
constexpr bool is_line_end(int byte) { return byte == '\n' || byte == '\r'; }
constexpr bool is_space(int byte) { return is_blank(byte) || is_line_end(byte); }

// Reads text a byte at a time through a small buffer, however long the lines are, and knows the line it is on.
class Scanner {
 public:
  static constexpr int kEnd = -1;

  Scanner(std::string name, std::unique_ptr<ByteSource> source);

  int peek(std::size_t ahead = 0) {
    return next_ + ahead < end_ || fill(ahead) ? static_cast<unsigned char>(buffer_[next_ + ahead]) : kEnd;
  }

  // Passes bytes that peek() has shown, and that are no line ends.
  void advance(std::size_t count = 1) { next_ += count; }

  // Passes the text if it is next. Its letters must be in lower case, and match either.
  bool take(std::string_view text);

  // Both return the next byte.
  int skip_blanks() {
    while (is_blank(peek())) advance();
    return peek();
  }
  int skip_spaces() {
    while (is_line_end(skip_blanks())) pass_line_end();
    return peek();
  }
  void skip_to_line_end();

  // The digits that are next, of which there must be one.
  Integer read_digits() {
    constexpr int kSafeDigits = 18;
    std::int64_t value = 0;
    for (int count = 0, byte = peek(); is_digit(byte); ++count, byte = peek()) {
      if (count == kSafeDigits) return read_more_digits(value);
      value = value * 10 + (byte - '0');
      advance();
    }
    return value;
  }

  std::string peek_lower_case_word();  // its first 32 letters

  std::uint64_t line() const { return line_; }

  [[noreturn]] void fail(const std::string& cause) const { fail_at(line_, cause); }
  [[noreturn]] void fail_at(std::uint64_t line, const std::string& cause) const;
  [[noreturn]] void fail_cut_off(std::uint64_t line, const std::string& missing) const;
  [[noreturn]] void fail_expecting(const std::string& expected);  // adds what stands here instead

 private:
  bool fill(std::size_t ahead);
  void pass_line_end() {
    const bool carriage_return = peek() == '\r';
    advance();
    if (carriage_return && peek() == '\n') advance();
    ++line_;
  }
  Integer read_more_digits(std::int64_t leading);

  std::string name_;
  std::unique_ptr<ByteSource> source_;  // null once it has ended
  std::vector<char> buffer_;
  std::size_t next_ = 0;
  std::size_t end_ = 0;
  std::uint64_t line_ = 1;
};

}  // namespace ratchet::input
