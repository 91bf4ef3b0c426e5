#include "wcnf/reader.hpp"

#include <optional>

#include "input/numbered_variables.hpp"
#include "wcnf/writer.hpp"

namespace ratchet::wcnf {
namespace {

using input::is_digit;
using input::Scanner;

class Reader {
 public:
  explicit Reader(Scanner& scanner) : scanner_(scanner) {}

  input::Instance read() && {
    for (int next = next_word(); next != Scanner::kEnd && next != '%'; next = next_word()) {
      next == 'p' || next == 'P' ? read_header() : read_clause(next);
      started_ = true;
    }
    if (scanner_.take("%")) read_trailer();

    auto [numbers, variables] = variables_.listing();
    return {std::move(builder_).finish(variables), input::Goal::minimise, make_writer(std::move(numbers), declared_)};
  }

 private:
  // Skips white space and comments.
  int next_word() {
    int next = scanner_.skip_spaces();
    for (; next == 'c' || next == 'C'; next = scanner_.skip_spaces()) scanner_.skip_to_line_end();
    return next;
  }

  // SATLIB's files end in "%" and "0". Ignoring anything else there would solve a smaller instance than was meant.
  void read_trailer() {
    while (next_word() == '0') scanner_.advance();
    if (scanner_.peek() != Scanner::kEnd)
      scanner_.fail_expecting("the end of the input after '%' (comments start with 'c')");
  }

  Integer read_number(const char* what) {
    if (!is_digit(scanner_.peek())) scanner_.fail_expecting(what);
    Integer number = scanner_.read_digits();
    const int next = scanner_.peek();
    if (!input::is_space(next) && next != Scanner::kEnd) fail_after_digits(what);
    return number;
  }

  [[noreturn]] void fail_after_digits(const std::string& what) {
    if (scanner_.peek() == '.' || scanner_.peek() == ',') scanner_.fail(what + " must be a whole number");
    scanner_.fail_expecting("a space after " + what);
  }

  void read_header() {
    if (started_) scanner_.fail("the 'p' line must come once, before all clauses");
    scanner_.advance();
    scanner_.skip_blanks();
    const std::string format = scanner_.read_lower_case_word();
    if (format != "cnf" && format != "wcnf") scanner_.fail("the 'p' line must go on with 'wcnf' or 'cnf'");
    weighted_ = format == "wcnf";
    scanner_.skip_blanks();
    const Integer declared = read_number("the number of variables");
    if (declared > input::kLargestVariableNumber) scanner_.fail("the number of variables is above 2147483647");
    declared_ = static_cast<std::uint32_t>(declared.to_int64());
    scanner_.skip_blanks();
    read_number("the number of clauses");
    if (is_digit(scanner_.skip_blanks()) && weighted_) top_ = read_number("the top weight");
    const int next = scanner_.skip_blanks();
    if (!input::is_line_end(next) && next != Scanner::kEnd) scanner_.fail_expecting("the end of the 'p' line");
  }

  // Nothing for a hard clause.
  std::optional<Integer> read_weight(int first) {
    if (first == 'h' || first == 'H') {
      if (!input::is_space(scanner_.peek(1))) scanner_.fail_expecting("a weight, or 'h' and a clause");
      scanner_.advance();
      return std::nullopt;
    }
    if (!weighted_) return 1;
    if (first == '-' && is_digit(scanner_.peek(1))) {
      scanner_.fail("a weight must not be negative (plain CNF needs a 'p cnf' line)");
    }
    if (first == '+') scanner_.advance();
    Integer weight = read_number("a weight");
    return top_ && weight >= *top_ ? std::nullopt : std::optional(std::move(weight));
  }

  void read_clause(int first) {
    const std::uint64_t line = scanner_.line();
    const std::optional<Integer> weight = read_weight(first);
    clause_.clear();
    while (true) {
      const int next = next_word();
      if (next == Scanner::kEnd) scanner_.fail_at(line, "the input ends before this clause's closing 0");
      if (next == '-' || next == '+') scanner_.advance();
      const Integer number = read_number("a literal");
      if (number == 0) break;
      if (number > input::kLargestVariableNumber) scanner_.fail("a variable's number is above 2147483647");
      clause_.emplace_back(variables_[static_cast<std::uint32_t>(number.to_int64())], next == '-');
    }
    weight ? builder_.add_soft_clause(clause_, *weight) : builder_.add_clause(clause_);
  }

  Scanner& scanner_;
  ModelBuilder builder_;
  input::NumberedVariables variables_{builder_};
  std::vector<Lit> clause_;
  std::optional<Integer> top_;
  std::uint32_t declared_ = 0;
  bool weighted_ = true;
  bool started_ = false;
};

}  // namespace

input::Instance read(Scanner& scanner) { return Reader(scanner).read(); }

}  // namespace ratchet::wcnf
