#include "formats/answer_reader.hpp"

#include <utility>

#include "problem/name_index.hpp"

namespace ratchet::formats {
namespace {

using input::Scanner;

bool ends_line(int byte) { return byte == Scanner::kEnd || input::is_line_end(byte); }

class AnswerReader {
 public:
  AnswerReader(Scanner& scanner, const Names& names) : scanner_(scanner), names_(names) {}

  Answer read() && {
    for (int kind = scanner_.skip_spaces(); kind != Scanner::kEnd; kind = scanner_.skip_spaces()) {
      scanner_.advance();
      if (input::is_blank(scanner_.peek()) || ends_line(scanner_.peek())) {
        if (kind == 'v') read_values();
        if (kind == 's') read_status();
        if (kind == 'o') read_cost();
        if (kind == 's' || kind == 'o') solution_ended_ = true;
      }
      scanner_.skip_to_line_end();
    }
    return std::move(answer_);
  }

 private:
  // Empty at the end of the line. Blanks between quotes belong to the word. In LP, a quote may be part of a name.
  const std::string& next_word() {
    word_.clear();
    bool quoted = false;
    for (int byte = scanner_.skip_blanks(); !ends_line(byte) && (quoted || !input::is_blank(byte));) {
      if (word_.size() > input::kMostDigits) scanner_.fail("this word is too long for a name or a number");
      if (names_.integers.empty()) {
        quoted = quoted != (byte == '"');
      } else {
        quoted = word_.empty() ? byte == '"' : quoted && byte != '"' && byte != '=';
      }
      word_ += static_cast<char>(byte);
      scanner_.advance();
      byte = scanner_.peek();
    }
    return word_;
  }

  void read_status() {
    answer_.status = next_word();
    while (!next_word().empty() && answer_.status->size() < 100) answer_.status->append(" ").append(word_);
  }

  void read_cost() {
    answer_.cost = Decimal::parse(next_word());
    if (!answer_.cost) scanner_.fail("expected a number after 'o'");
  }

  // "v 10" could be either, and is taken for bits. So are three or more single digits.
  bool bits_are_next() {
    constexpr std::size_t kEnough = 64;
    std::size_t digits = 0;
    std::size_t words = 0;
    for (std::size_t ahead = 0; !ends_line(scanner_.peek(ahead)) && ahead < kEnough; ++ahead) {
      const int byte = scanner_.peek(ahead);
      if (input::is_blank(byte)) continue;
      if (byte != '0' && byte != '1') return false;
      ++digits;
      if (ahead == 0 || input::is_blank(scanner_.peek(ahead - 1))) ++words;
    }
    const bool goes_on_with_literals = bits_ == 0 && !solution_ended_ && !answer_.literals.empty();
    return !goes_on_with_literals && (words == 1 || (words > 2 && words == digits) || digits > 8 * words);
  }

  void read_values() {
    scanner_.skip_blanks();
    const bool bits = names_.integers.empty() && bits_are_next();
    if (std::exchange(solution_ended_, false) || (bits && bits_ >= names_.largest_number())) {
      answer_.literals.clear();
      answer_.integers.clear();
      answer_.unknown_name.reset();
      bits_ = 0;
    }
    answer_.has_values = true;
    if (bits) return read_bits();
    while (!next_word().empty()) names_.integers.empty() ? read_literal(word_) : read_integer(word_);
  }

  void read_bits() {
    for (int byte = scanner_.skip_blanks(); !ends_line(byte); byte = scanner_.skip_blanks()) {
      if (byte != '0' && byte != '1') scanner_.fail_expecting("0 or 1");
      if (const Var var = names_.variable_of(++bits_); var != kNoVar) answer_.literals.emplace_back(var, byte == '0');
      scanner_.advance();
    }
  }

  void read_literal(std::string_view word) {
    const bool negated = word.front() == '-' || word.front() == '~';
    if (negated || word.front() == '+') word.remove_prefix(1);
    std::optional<std::int64_t> number = number_in(std::string("x").append(word));
    if (number == 0) {
      solution_ended_ = true;
      return;
    }
    const Var var = number ? names_.variable_of(*number) : index_.find(names_, word);
    if (var != kNoVar) return void(answer_.literals.emplace_back(var, negated));
    if (!number) number = number_in(word);
    if (!answer_.unknown_name && (!number || *number > names_.largest_numbered())) answer_.unknown_name = word;
  }

  void read_integer(std::string_view word) {
    const std::size_t equals = word.rfind('=');
    const bool negated = equals == std::string_view::npos && word.front() == '-';
    const std::string_view name = negated ? word.substr(1) : word.substr(0, equals);
    const std::optional<Decimal> value =
        equals == std::string_view::npos ? Decimal{negated ? 0 : 1} : Decimal::parse(word.substr(equals + 1));
    if (!value) scanner_.fail("expected a number after '=' in " + input::in_quotes(word));
    std::optional<std::uint32_t> place = index_.find_integer(names_, name);
    if (!place && name.size() > 2 && name.front() == '"')
      place = index_.find_integer(names_, name.substr(1, name.size() - 2));
    if (!place) return void(answer_.unknown_name = answer_.unknown_name.value_or(std::string(name)));
    answer_.integers.emplace_back(*place, *value);
    add_bits(names_.integers[*place], *value);
  }

  void add_bits(const IntegerVariable& integer, const Decimal& value) {
    const std::size_t before = answer_.literals.size();
    Integer rest = (value - integer.offset).floor();
    for (std::uint32_t bit = 0; bit < integer.bit_count; ++bit, rest /= 2) {
      answer_.literals.emplace_back(names_.bit_of(integer, bit), rest / 2 * 2 == rest);
    }
    if (rest != 0 || value < integer.offset) answer_.literals.resize(before);
  }

  Scanner& scanner_;
  const Names& names_;
  NameIndex index_;
  Answer answer_;
  std::string word_;
  std::int64_t bits_ = 0;  // of this solution so far
  bool solution_ended_ = false;
};

}  // namespace

Answer read_answer(Scanner& scanner, const Names& names) { return AnswerReader(scanner, names).read(); }

}  // namespace ratchet::formats
