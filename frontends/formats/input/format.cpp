#include "formats/input/format.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace ratchet::input {
namespace {

constexpr std::array kMpsWords{"name", "rows", "objsense", "objsen", "objname"};
constexpr std::array kLpWords{"minimize", "minimise", "minimum", "min", "maximize", "maximise", "maximum", "max"};
constexpr std::array kLpRowWords{"subject", "such", "st"};

bool is_among(const std::string& word, std::span<const char* const> words) {
  return std::ranges::find(words, word) != words.end();
}

// Looks at the text from some place on, without passing it.
class Sniffer {
 public:
  explicit Sniffer(Scanner& scanner) : scanner_(scanner) {}

  Format sniff() {
    const int first = scanner_.skip_spaces();
    if (first == '\\') return Format::lp;
    if (scanner_.is_next("/*") || scanner_.is_next("//")) {
      scanner_.fail("this looks like lp_solve's own LP format; let it write MPS, with 'lp_solve -parse -wfmps FILE'");
    }
    if (first == '*') {
      skip_comments("*");
      return by_keyword() == Format::mps ? Format::mps : Format::opb;
    }
    if (const std::optional<Format> format = by_keyword()) return *format;
    if (lower_case(first) != 'c') return begins_opb() ? Format::opb : Format::wcnf;

    // In OPB, such a line may start with a variable.
    const bool could_be_opb = !is_letter(scanner_.peek(after_word())) && line_holds("=<>");
    const bool is_closed = line_holds(";");
    skip_comments("cC");
    if (scanner_.peek(at_) == Scanner::kEnd) return could_be_opb && is_closed ? Format::opb : Format::wcnf;
    return begins_opb() ? Format::opb : Format::wcnf;
  }

 private:
  void skip_comments(std::string_view marks) {
    while (is_one_of(scanner_.peek(at_), marks)) at_ = scanner_.reach(scanner_.end_of_line(at_), is_space);
  }

  std::size_t after_word() {
    return scanner_.reach(
        scanner_.reach(at_, [](int byte) { return is_letter(byte) || is_digit(byte) || byte == '_'; }), is_blank);
  }

  bool line_holds(std::string_view bytes) {
    const auto other = [&](int byte) { return !is_line_end(byte) && !is_one_of(byte, bytes); };
    return is_one_of(scanner_.peek(scanner_.reach(at_, other)), bytes);
  }

  // In OPB the same words may be variables, or have a colon.
  std::optional<Format> by_keyword() {
    const std::string word = scanner_.peek_lower_case_word(at_);
    const int next = scanner_.peek(at_ + word.size());
    if (!is_space(next) && next != Scanner::kEnd && next != '\\') return std::nullopt;
    const int following = scanner_.peek(after_word());
    if (is_one_of(following, ":=<>")) return std::nullopt;
    if (is_among(word, kLpWords)) return Format::lp;
    if (is_sign(following)) return std::nullopt;
    if (is_among(word, kLpRowWords)) return Format::lp;
    return is_among(word, kMpsWords) ? std::optional(Format::mps) : std::nullopt;
  }

  bool begins_opb() {
    const int first = scanner_.peek(at_);
    if (is_one_of(first, "[<>=!;@~\"_")) return true;
    if (!is_letter(first)) return number_begins_opb();
    const std::string word = scanner_.peek_lower_case_word(at_);
    const std::size_t second = scanner_.reach(at_ + word.size(), is_blank);
    if (word == "p" && is_letter(scanner_.peek(second))) return false;
    if (word == "o" && is_digit(scanner_.peek(at_ + 1)) && !line_holds("=<>:;\xe2")) return false;
    if (word == "h" && is_space(scanner_.peek(at_ + 1))) {
      return (is_sign(scanner_.peek(second)) && !is_digit(scanner_.peek(second + 1))) ||
             is_one_of(scanner_.peek(second), "=<>");
    }
    return line_holds("=<>:;+\xe2") || is_one_of(first, "mMsS");
  }

  // In OPB a variable or a relation follows it, in WCNF another number.
  bool number_begins_opb() {
    const std::size_t number = scanner_.reach(scanner_.reach(at_, is_sign), is_space);
    if (!scanner_.number_is_next(number)) return is_sign(scanner_.peek(at_));
    const std::size_t after = scanner_.reach(scanner_.end_of_number(number), is_space);
    const int next = scanner_.peek(after);
    if (is_sign(next) && is_digit(scanner_.peek(after + 1))) {
      const int third = scanner_.peek(scanner_.reach(scanner_.end_of_number(after + 1), is_space));
      return (is_letter(third) && lower_case(third) != 'c') || third == '~';
    }
    const bool comment = lower_case(next) == 'c' && is_line_end(scanner_.peek(after - 1));
    return !is_digit(next) && next != Scanner::kEnd && next != ',' && !comment;
  }

  Scanner& scanner_;
  std::size_t at_ = 0;
};

}  // namespace

Format sniff_format(Scanner& scanner) { return Sniffer(scanner).sniff(); }

}  // namespace ratchet::input
