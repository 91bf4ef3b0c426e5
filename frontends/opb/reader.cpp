#include "opb/reader.hpp"

#include <array>
#include <optional>

#include "opb/variables.hpp"

namespace ratchet::opb {
namespace {

using input::Goal;
using input::is_digit;
using input::Scanner;

// Longer spellings come before their prefixes.
constexpr std::array<std::pair<std::string_view, Relation>, 10> kRelations{{
    {">=", Relation::at_least},
    {"<=", Relation::at_most},
    {"==", Relation::equal},
    {"=", Relation::equal},
    {"!=", Relation::not_equal},
    {">", Relation::above},
    {"<", Relation::below},
    {"≥", Relation::at_least},
    {"≤", Relation::at_most},
    {"≠", Relation::not_equal},
}};

class Reader {
 public:
  explicit Reader(Scanner& scanner) : scanner_(scanner) {}

  input::Instance read() && {
    const std::uint32_t declared = read_declared_count();
    for (int next = next_statement(); next != Scanner::kEnd; next = next_statement()) {
      statement_line_ = scanner_.line();
      if (input::is_letter(next)) {
        read_goal();
      } else if (next != ';') {
        read_constraint();
      }
      expect(';');
    }
    auto [names, variables] = std::move(variables_).listing();
    names.declared = declared;
    return {std::move(builder_).finish(variables), goal_, make_writer(std::move(names))};
  }

 private:
  std::uint32_t read_declared_count() {
    if (scanner_.skip_spaces() != '*') return 0;
    scanner_.advance();
    scanner_.skip_blanks();
    const bool counted = scanner_.take("#variable=") && is_digit(scanner_.skip_blanks());
    const Integer count = counted ? scanner_.read_digits() : 0;
    if (count > input::kLargestVariableNumber) scanner_.fail("the number of variables is above 2147483647");
    scanner_.skip_to_line_end();
    return static_cast<std::uint32_t>(count.to_int64());
  }

  int next_statement() {
    while (scanner_.skip_spaces() == '*') scanner_.skip_to_line_end();
    return scanner_.peek();
  }

  // Inside a statement, a '*' is a comment only at the start of a line.
  int next_token() {
    int next = scanner_.skip_blanks();
    if (input::is_line_end(next)) next = next_statement();
    if (next == Scanner::kEnd) scanner_.fail_at(statement_line_, "the input ends before this statement's closing ';'");
    return next;
  }

  void expect(char wanted) {
    if (next_token() != wanted) scanner_.fail_expecting(std::string{'\'', wanted, '\''});
    scanner_.advance();
  }

  Integer read_integer(const char* what) {
    const int sign = next_token();
    if (sign == '+' || sign == '-') scanner_.advance();
    if (!is_digit(next_token())) scanner_.fail_expecting(what);
    Integer value = scanner_.read_digits();
    const int next = scanner_.peek();
    const bool exponent = (next == 'e' || next == 'E') &&
                          (is_digit(scanner_.peek(1)) || scanner_.peek(1) == '+' || scanner_.peek(1) == '-');
    if (next == '.' || next == ',' || exponent) scanner_.fail(std::string(what) + " must be a whole number in digits");
    if (sign == '-') return -value;
    return value;
  }

  // The literals after a coefficient. None makes it a constant.
  Lit read_product() {
    factors_.clear();
    while (true) {
      const bool starred = next_token() == '*';
      if (starred) scanner_.advance();
      const bool negated = next_token() == '~';
      if (negated) {
        scanner_.advance();
        next_token();
      }
      if (!variables_.name_is_next()) {
        if (starred || negated || (factors_.empty() && is_digit(scanner_.peek())))
          scanner_.fail_expecting("a variable");
        return builder_.product(factors_);
      }
      factors_.emplace_back(variables_.read(), negated);
    }
  }

  void read_terms() {
    constraint_.terms.clear();
    for (int next = next_token(); is_digit(next) || next == '+' || next == '-'; next = next_token()) {
      Integer coefficient = read_integer("a coefficient");
      constraint_.terms.push_back({std::move(coefficient), read_product()});
    }
  }

  void read_goal() {
    std::size_t length = 0;
    while (input::is_letter(scanner_.peek(length))) ++length;
    while (input::is_blank(scanner_.peek(length))) ++length;
    if (scanner_.peek(length) != ':') scanner_.fail_expecting("a coefficient, 'min:', 'max:' or 'soft:'");
    const std::string keyword = scanner_.read_lower_case_word();
    if (keyword != "min" && keyword != "max" && keyword != "soft") {
      scanner_.fail("a label must be 'min:', 'max:' or 'soft:'");
    }
    if (goal_ != Goal::decide) scanner_.fail("only one 'min:', 'max:' or 'soft:' may come, before any soft constraint");
    expect(':');
    goal_ = keyword == "max" ? Goal::maximise : Goal::minimise;
    if (keyword == "soft") {
      if (next_token() != ';') builder_.set_top(read_integer("the top cost"));
      return;
    }
    has_objective_ = true;
    read_terms();
    for (const auto& [cost, literal] : constraint_.terms) builder_.add_cost({keyword == "max" ? -cost : cost, literal});
  }

  std::optional<Integer> read_weight() {
    if (!scanner_.take("[")) return std::nullopt;
    if (has_objective_) scanner_.fail("a soft constraint needs 'soft:' instead of an objective");
    goal_ = Goal::minimise;
    Integer weight = read_integer("a weight");
    if (weight < 0) scanner_.fail("a weight must not be negative");
    expect(']');
    return weight;
  }

  Relation read_relation() {
    for (const auto& [spelling, relation] : kRelations) {
      if (scanner_.take(spelling)) return relation;
    }
    scanner_.fail_expecting("a coefficient or a relation such as '>='");
  }

  void read_constraint() {
    const std::optional<Integer> weight = read_weight();
    read_terms();
    constraint_.relation = read_relation();
    constraint_.bound = read_integer("the right-hand side");
    const std::uint64_t line = scanner_.line();
    if (next_token() != ';' && scanner_.line() > line) scanner_.fail_at(line, "this constraint has no closing ';'");
    weight ? builder_.add_soft(constraint_, *weight) : builder_.add(constraint_);
  }

  Scanner& scanner_;
  ModelBuilder builder_;
  Variables variables_{scanner_, builder_};
  Goal goal_ = Goal::decide;
  bool has_objective_ = false;
  std::uint64_t statement_line_ = 0;
  Constraint constraint_;
  std::vector<Lit> factors_;
};

}  // namespace

input::Instance read(Scanner& scanner) { return Reader(scanner).read(); }

}  // namespace ratchet::opb
