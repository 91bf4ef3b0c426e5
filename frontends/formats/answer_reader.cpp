#include "formats/answer_reader.hpp"

#include <utility>

#include "formats/integer_program/writer.hpp"
#include "formats/mip_solution.hpp"
#include "problem/name_index.hpp"

namespace ratchet::formats {
namespace {

using input::Scanner;

constexpr std::size_t kLongestWord = 2 * input::kLongestName + input::kMostDigits;

bool ends_line(int byte) { return byte == Scanner::kEnd || input::is_line_end(byte); }

// Solvers that work in doubles print 2.9999999999 for the integer 3, within their tolerance of 1e-6.
Decimal without_noise(const Decimal& value) {
  const Decimal tolerance{1, 6};
  const Decimal whole{(value + tolerance).floor()};
  return value - whole <= tolerance ? whole : value;
}

class AnswerReader {
 public:
  AnswerReader(Scanner& scanner, const Names& names) : scanner_(scanner), names_(names) {}

  Answer read() && {
    if (const std::optional<MipSolution> solution = read_mip_solution(scanner_))
      return std::move(*this).take(*solution);
    for (int kind = scanner_.skip_spaces(); kind != Scanner::kEnd; kind = scanner_.skip_spaces()) {
      scanner_.advance();
      if (input::is_blank(scanner_.peek()) || ends_line(scanner_.peek())) {
        if (kind == 'v') read_values();
        if (kind == 's') read_status();
        if (kind == 'o') read_cost();
        if (kind == 'c' && answer_.status == "UNBOUNDED" && next_word() == "ray") read_ray();
        if (kind == 's' || kind == 'o') solution_ended_ = true;
      }
      scanner_.skip_to_line_end();
    }
    return std::move(answer_);
  }

 private:
  Answer take(const MipSolution& solution) && {
    answer_.status = solution.status;
    answer_.has_values = solution.has_values;
    std::vector<bool> is_given(names_.integers.empty() ? names_.size() : names_.integers.size(), false);
    for (const auto& [name, value, line] : solution.values) {
      const Var place =
          names_.integers.empty() ? index_.find(names_, name) : index_.find_integer(names_, name).value_or(kNoVar);
      if (place == kNoVar) {
        if (!answer_.unknown_name) answer_.unknown_name = name;
        continue;
      }
      is_given[place] = true;
      if (!take_value(place, value)) scanner_.fail_at(line, input::in_quotes(name) + " must be 0 or 1");
    }
    for (Var place = 0; solution.has_values && solution.omits_zeros && place < is_given.size(); ++place) {
      if (!is_given[place] && (names_.integers.empty() || !names_.integers[place].is_defined())) take_value(place, {});
    }
    return std::move(answer_);
  }

  // Returns false if a 0-1 variable cannot have it.
  bool take_value(Var place, const Decimal& value) {
    if (names_.integers.empty()) {
      answer_.literals.emplace_back(place, without_noise(value) == Decimal());
      return without_noise(value) == Decimal() || without_noise(value) == Decimal{1};
    }
    const IntegerVariable& integer = names_.integers[place];
    const Decimal meant = integer.continuous ? value : without_noise(value);
    answer_.integers.emplace_back(place, meant);
    if (const std::optional<std::vector<Lit>> bits = names_.bits_for(integer, meant))
      answer_.literals.insert(answer_.literals.end(), bits->begin(), bits->end());
    return true;
  }

  // Empty at the end of the line. The blanks in a quoted name belong to the word.
  const std::string& next_word() {
    scanner_.skip_blanks();
    std::size_t length = names_.integers.empty() ? end_of_quoted_literal() : end_of_quoted_integer();
    for (; scanner_.peek(length) != Scanner::kEnd && !input::is_space(scanner_.peek(length)); ++length) {
      if (length > kLongestWord) scanner_.fail("this word is too long for a name or a number");
    }
    word_ = scanner_.view(0, length);
    scanner_.advance(length);
    return word_;
  }

  // The place of the next quote, or else of the line's end or past the longest word.
  std::size_t find_quote(std::size_t ahead) {
    while (ahead <= kLongestWord && scanner_.peek(ahead) != '"' && !ends_line(scanner_.peek(ahead))) ++ahead;
    return ahead;
  }

  // Both return 0 if the word does not start with a quoted name. Further in, a quote is a letter like any other.
  std::size_t end_of_quoted_literal() {
    const std::size_t first = input::is_one_of(scanner_.peek(), "+-~") ? 1 : 0;
    return scanner_.peek(first) == '"' ? find_quote(first + 1) : 0;
  }

  std::size_t end_of_quoted_integer() {
    std::size_t end = end_of_quoted_literal();
    if (end == 0) return 0;
    while (scanner_.is_next("\"\"", end)) end = find_quote(end + 2);
    // An LP file's name may start with a quote that nothing closes, and a writer may leave it bare.
    if (scanner_.view(0, end).find('=') == std::string_view::npos) return end;
    return scanner_.is_next("\"=", end) && find_integer(scanner_.view(0, end + 1)) ? end : 0;
  }

  void read_status() {
    answer_.ray.clear();
    answer_.status = next_word();
    while (!next_word().empty() && answer_.status->size() < 100) answer_.status->append(" ").append(word_);
  }

  void read_cost() {
    answer_.cost = Decimal::parse(next_word());
    if (!answer_.cost) scanner_.fail("expected a number after 'o'");
    answer_.further_costs.clear();
    while (const std::optional<Decimal> cost = Decimal::parse(next_word())) answer_.further_costs.push_back(*cost);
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
    while (!next_word().empty()) {
      if (names_.integers.empty()) {
        read_literal(word_);
      } else {
        read_integer(word_);
      }
    }
  }

  void read_bits() {
    for (int byte = scanner_.skip_blanks(); !ends_line(byte); byte = scanner_.skip_blanks()) {
      if (byte != '0' && byte != '1') scanner_.fail_expecting("0 or 1");
      if (const Var var = names_.variable_of(++bits_); var != kNoVar) answer_.literals.emplace_back(var, byte == '0');
      if (bits_ > names_.largest_number() && !answer_.unknown_name) answer_.unknown_name = std::to_string(bits_);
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
    if (var != kNoVar) {
      answer_.literals.emplace_back(var, negated);
      return;
    }
    if (!number) number = number_in(word);
    if (!answer_.unknown_name && (!number || *number > names_.largest_numbered())) answer_.unknown_name = word;
  }

  // Quotes that a name does not need are more likely its own.
  std::optional<std::uint32_t> find_integer(std::string_view word) {
    const std::string inner = integer_program::unquoted(word);
    const std::optional<std::uint32_t> place = index_.find_integer(names_, inner);
    if (place && integer_program::spelling_of(inner) == word) return place;
    const std::optional<std::uint32_t> with_quotes = index_.find_integer(names_, word);
    return with_quotes ? with_quotes : place;
  }

  // Its place and its value, if the instance has it.
  std::optional<std::pair<std::uint32_t, Decimal>> named_value(std::string_view word) {
    const std::size_t equals = word.rfind('=');
    const bool negated = equals == std::string_view::npos && word.front() == '-';
    const std::string_view name = negated ? word.substr(1) : word.substr(0, equals);
    const std::optional<Decimal> value =
        equals == std::string_view::npos ? Decimal{negated ? 0 : 1} : Decimal::parse(word.substr(equals + 1));
    if (!value) scanner_.fail("expected a number after '=' in " + input::in_quotes(word));
    const std::optional<std::uint32_t> place = find_integer(name);
    if (place) return {{*place, *value}};
    if (!answer_.unknown_name) answer_.unknown_name = name;
    return std::nullopt;
  }

  void read_ray() {
    while (!next_word().empty()) {
      if (auto change = named_value(word_)) answer_.ray.push_back(std::move(*change));
    }
  }

  void read_integer(std::string_view word) {
    if (const auto named = named_value(word)) take_value(named->first, named->second);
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
