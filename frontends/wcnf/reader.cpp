#include "wcnf/reader.hpp"

#include <optional>

#include "problem/numbered_variables.hpp"

namespace ratchet::wcnf {
namespace {

using input::is_digit;
using input::Scanner;

Constraint constraint_of(std::span<const Lit> clause) {
  Constraint constraint{.terms = {}, .bound = 1};
  constraint.terms.reserve(clause.size());
  for (const Lit lit : clause) constraint.terms.push_back({1, lit});
  return constraint;
}

class Reader {
 public:
  Reader(Scanner& scanner, input::Transcript* transcript) : scanner_(scanner), transcript_(transcript) {}

  input::Document read() && {
    for (int next = next_word(); next != Scanner::kEnd && next != '%'; next = next_word()) {
      next == 'p' || next == 'P' ? read_header() : read_clause(next);
      started_ = true;
    }
    if (scanner_.take("%")) read_trailer();
    add_batch();

    auto [numbers, variables] = variables_.listing();
    const std::uint32_t largest = numbers.empty() ? 0 : numbers.back();
    auto names = std::make_shared<const Names>(Names{std::move(numbers), {}, declared_});
    input::Document document{{std::move(builder_).finish(variables), Goal::minimise, names}, input::Format::wcnf};
    if (declared_clauses_ && largest > declared_) document.compare_count("variables", declared_, largest);
    document.compare_count("clauses", declared_clauses_, clauses_);
    if (transcript_ != nullptr) transcript_->variables = std::move(variables);
    return document;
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
    if (scanner_.peek() == '.' || scanner_.peek() == ',' || input::lower_case(scanner_.peek()) == 'e') {
      scanner_.fail(what + " must be a whole number" + (what.ends_with("weight") ? input::kScalingRemedy : ""));
    }
    scanner_.fail_expecting("a space after " + what);
  }

  void read_header() {
    if (started_) scanner_.fail("the 'p' line must come once, before all clauses");
    scanner_.advance();
    scanner_.skip_blanks();
    const std::string format = scanner_.peek_lower_case_word();
    scanner_.advance(format.size());
    if (format != "cnf" && format != "wcnf") scanner_.fail("the 'p' line must go on with 'wcnf' or 'cnf'");
    weighted_ = format == "wcnf";
    scanner_.skip_blanks();
    const Integer declared = read_number("the number of variables");
    if (declared > kLargestVariableNumber) scanner_.fail("the number of variables is above 2147483647");
    declared_ = static_cast<std::uint32_t>(declared.to_int64());
    scanner_.skip_blanks();
    declared_clauses_ = read_number("the number of clauses");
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
      scanner_.fail("a weight must not be negative (plain CNF needs a 'p cnf' line); OPB takes negative costs");
    }
    if (!is_digit(first)) input::refuse_other_formats(scanner_);
    if (first == '+') scanner_.advance();
    Integer weight = read_number("a weight");
    return top_ && weight >= *top_ ? std::nullopt : std::optional(std::move(weight));
  }

  void read_clause(int first) {
    constexpr std::size_t kBatchSize = 256;
    const std::uint64_t line = scanner_.line();
    std::optional<Integer> weight = read_weight(first);
    while (true) {
      const int next = next_word();
      if (next == Scanner::kEnd) scanner_.fail_cut_off(line, "this clause's closing 0");
      scanner_.advance(static_cast<std::size_t>(next == '-') + static_cast<std::size_t>(next == '+'));
      const Integer number = read_number("a literal");
      if (number == 0) break;
      if (number > kLargestVariableNumber) scanner_.fail("a variable's number is above 2147483647");
      literals_.emplace_back(static_cast<std::uint32_t>(number.to_int64()), next == '-');
      variables_.expect(literals_.back().var());
    }
    batch_.push_back({line, std::move(weight), literals_.size()});
    if (literals_.size() + batch_.size() >= kBatchSize) add_batch();
  }

  void add_batch() {
    std::size_t begin = 0;
    for (const auto& [line, weight, end] : batch_) {
      const std::span<Lit> clause = std::span(literals_).subspan(begin, end - begin);
      for (Lit& lit : clause) lit = Lit(variables_[lit.var()], lit.negated());
      weight ? builder_.add_soft_clause(clause, *weight) : builder_.add_clause(clause);
      if (transcript_ != nullptr) transcript_->statements.push_back({line, constraint_of(clause), weight});
      begin = end;
    }
    clauses_ += std::ssize(batch_);
    batch_.clear();
    literals_.clear();
  }

  struct Clause {
    std::uint64_t line = 0;
    std::optional<Integer> weight;
    std::size_t end = 0;  // in literals_
  };

  Scanner& scanner_;
  input::Transcript* transcript_;
  ModelBuilder builder_;
  NumberedVariables variables_{builder_};
  std::vector<Clause> batch_;  // read, but not yet added
  std::vector<Lit> literals_;  // of the batch, by the numbers in the file
  std::optional<Integer> top_;
  std::uint32_t declared_ = 0;
  std::optional<Integer> declared_clauses_;
  std::int64_t clauses_ = 0;
  bool weighted_ = true;
  bool started_ = false;
};

}  // namespace

input::Document read(Scanner& scanner, input::Transcript* transcript) { return Reader(scanner, transcript).read(); }

}  // namespace ratchet::wcnf
