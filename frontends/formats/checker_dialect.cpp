#include "formats/checker_dialect.hpp"

#include <algorithm>

#include "formats/input/encoding.hpp"

namespace ratchet::formats {
namespace {

using input::is_digit;
using input::is_letter;
using input::is_one_of;

// It takes "x+3" and "x03" for other variables than "x3".
bool is_wcnf_line(std::string_view line) {
  line = line.substr(0, line.find('c'));
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (!is_digit(line[at]) && !is_one_of(line[at], "-h \t")) return false;
    if (line[at] == '0' && (at == 0 || !is_digit(line[at - 1])) && at + 1 < line.size() && is_digit(line[at + 1]))
      return false;
  }
  return true;
}

class OpbLine {
 public:
  explicit OpbLine(std::string_view line) : rest_(line) {}

  bool is_readable() {
    if (at_end()) return true;
    if (take("min:") || take("max:")) {
      take_terms();
      take_integer();
    } else {
      const bool labelled = take("@");
      if (labelled && (!take_while([](char byte) {
            return is_letter(byte) || is_digit(byte) || is_one_of(byte, "_^[]{}");
          }) || !take(" ")))
        return false;
      const bool has_terms = take_terms();
      if (!take(">=") && !((has_terms || !labelled) && take("<=")) && (labelled || !take("="))) return false;
      if (!take_integer()) return false;
    }
    return take(";") && at_end();
  }

 private:
  void skip_blanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t"), rest_.size())); }

  bool at_end() {
    skip_blanks();
    return rest_.empty() || rest_.front() == '*';
  }

  bool take(std::string_view word) {
    if (word != " ") skip_blanks();
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  template <class Wanted>
  bool take_while(Wanted wanted, std::size_t least = 1) {
    std::size_t length = 0;
    while (length < rest_.size() && wanted(rest_[length])) ++length;
    rest_.remove_prefix(length);
    return length >= least;
  }

  bool take_integer() {
    skip_blanks();
    const std::size_t signs = !rest_.empty() && input::is_sign(rest_.front()) ? 1 : 0;
    if (rest_.size() <= signs || !is_digit(rest_[signs])) return false;
    rest_.remove_prefix(signs);
    return take_while(is_digit);
  }

  // To the checker a hyphen is always part of a name.
  bool take_literal() {
    take("~");
    skip_blanks();
    if (rest_.empty() || !(is_letter(rest_.front()) || rest_.front() == '_')) return false;
    int depth = 0;
    const auto in_name = [&](char byte) {
      depth += static_cast<int>(is_one_of(byte, "[{")) - static_cast<int>(is_one_of(byte, "]}"));
      return is_letter(byte) || is_digit(byte) || is_one_of(byte, "_^[]{}") || (byte == '-' && depth > 0);
    };
    return take_while(in_name, 2) && !rest_.starts_with('-') && (depth <= 0 || rest_.find_first_of(" \t;") == 0);
  }

  // Returns whether there are any.
  bool take_terms() {
    const std::size_t size = rest_.size();
    std::string_view before = rest_;
    while (take_integer() && take_literal()) before = rest_;
    rest_ = before;
    return rest_.size() < size;
  }

  std::string_view rest_;
};

}  // namespace

void CheckerDialect::see(std::string_view text) {
  while (!text.empty() && (may_be_opb_ || may_be_wcnf_)) {
    const std::size_t end = text.find('\n');
    line_ += text.substr(0, end);
    if (end == std::string_view::npos) return;
    end_line();
    text.remove_prefix(end + 1);
  }
}

// The checker stops without a word at a line that is not UTF-8, and takes a lone CR for a space.
void CheckerDialect::end_line() {
  if (line_.ends_with('\r')) line_.pop_back();
  const bool is_text = input::is_utf8(line_) && line_.find('\r') == std::string::npos;
  may_be_opb_ = may_be_opb_ && is_text && OpbLine(line_).is_readable();
  may_be_wcnf_ = may_be_wcnf_ && is_text && is_wcnf_line(line_);
  line_.clear();
}

bool CheckerDialect::covers(input::Format format) {
  end_line();
  return (format == input::Format::opb && may_be_opb_) || (format == input::Format::wcnf && may_be_wcnf_);
}

}  // namespace ratchet::formats
