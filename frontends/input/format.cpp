#include "input/format.hpp"

#include <algorithm>
#include <array>
#include <string_view>

namespace ratchet::input {
namespace {

bool is_one_of(int byte, std::string_view bytes) {
  return byte != Scanner::kEnd && bytes.find(static_cast<char>(byte)) != std::string_view::npos;
}

}  // namespace

Format sniff_format(Scanner& scanner) {
  // A comment, "min:", "max:", "soft:", a weight in brackets, or a constraint without terms.
  if (is_one_of(scanner.skip_spaces(), "*mMsS[<>=!;")) return Format::opb;

  // Either may start with a number. In OPB a variable or a relation follows it, in WCNF another number.
  std::size_t ahead = 0;
  const auto skip = [&](auto wanted) {
    const std::size_t start = ahead;
    while (wanted(scanner.peek(ahead))) ++ahead;
    return ahead > start;
  };
  skip([](int byte) { return byte == '+' || byte == '-'; });
  skip(is_space);
  if (!skip([](int byte) { return is_digit(byte) || byte == '.'; })) {
    return scanner.peek() == '+' ? Format::opb : Format::wcnf;
  }
  skip(is_space);
  const int next = scanner.peek(ahead);
  const bool clause_goes_on = is_digit(next) || next == '-' || next == Scanner::kEnd;
  const bool comment = (next == 'c' || next == 'C') && is_line_end(scanner.peek(ahead - 1));
  return clause_goes_on || comment ? Format::wcnf : Format::opb;
}

void refuse_other_formats(Scanner& scanner) {
  constexpr std::array kMpsWords{"name", "rows", "objsense"};
  constexpr std::array kLpWords{"minimize", "minimise", "minimum", "min", "maximize", "maximise", "maximum", "max"};
  const std::string word = scanner.peek_lower_case_word();
  const auto is_word = [&](const char* other) { return word == other; };
  const bool mps = std::ranges::any_of(kMpsWords, is_word);
  const bool lp_comment = scanner.peek() == '\\' || (scanner.peek() == '/' && is_one_of(scanner.peek(1), "*/"));
  if (!mps && !lp_comment && !std::ranges::any_of(kLpWords, is_word)) return;
  scanner.fail(
      std::string("this looks like an ")
          .append(mps ? "MPS" : "LP")
          .append(" file; if all its variables are binary, write it as OPB, such as 'min: 2 x1 ; 1 x1 >= 1 ;'"));
}

}  // namespace ratchet::input
