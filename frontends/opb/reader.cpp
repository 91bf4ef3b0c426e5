#include "opb/reader.hpp"

#include <array>
#include <optional>

#include "opb/variables.hpp"

namespace ratchet::opb {
namespace {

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
  Reader(Scanner& scanner, input::Transcript* transcript) : scanner_(scanner), transcript_(transcript) {}

  input::Document read() && {
    read_header();
    for (int next = next_statement(); next != Scanner::kEnd; next = next_statement()) {
      statement_line_ = scanner_.line();
      if (input::is_letter(next)) {
        read_goal();
      } else if (next != ';') {
        if (next == '\\' || next == '/') input::refuse_other_formats(scanner_);
        read_constraint();
      }
      expect(';');
    }
    return std::move(*this).finish();
  }

 private:
  input::Document finish() && {
    const auto declared = static_cast<std::uint32_t>(declared_variables_.value_or(0).to_int64());
    auto [names, variables] = std::move(variables_).listing(declared);
    const std::int64_t used = std::max(names.size(), names.numbers.empty() ? 0 : names.numbers.back());
    input::Document document{
        {std::move(builder_).finish(variables), goal_, std::make_shared<const Names>(std::move(names))},
        input::Format::opb};
    if (used > declared) document.compare_count("variables", declared_variables_, used);
    document.compare_count("constraints", declared_constraints_, constraints_);
    if (transcript_ != nullptr) transcript_->variables = std::move(variables);
    return document;
  }

  std::optional<Integer> read_count(std::string_view label) {
    scanner_.skip_blanks();
    return scanner_.take(label) && is_digit(scanner_.skip_blanks()) ? std::optional(scanner_.read_digits())
                                                                    : std::nullopt;
  }

  void read_header() {
    if (scanner_.skip_spaces() != '*') return;
    scanner_.advance();
    declared_variables_ = read_count("#variable=");
    if (declared_variables_ > kLargestVariableNumber) scanner_.fail("the number of variables is above 2147483647");
    declared_constraints_ = read_count("#constraint=");
    scanner_.skip_to_line_end();
  }

  int next_statement() {
    while (scanner_.skip_spaces() == '*') scanner_.skip_to_line_end();
    return scanner_.peek();
  }

  // Inside a statement, a '*' is a comment only at the start of a line.
  int next_token() {
    int next = scanner_.skip_blanks();
    if (input::is_line_end(next)) next = next_statement();
    if (next == Scanner::kEnd) scanner_.fail_cut_off(statement_line_, "this statement's closing ';'");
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
    if (next == '.' || next == ',' || exponent)
      scanner_.fail(std::string(what) + " must be a whole number in digits" + input::kScalingRemedy);
    if (sign == '-') return -value;
    return value;
  }

  // The literals after a coefficient. None makes it a constant.
  void read_factors() {
    const std::size_t term = constraint_.terms.size() - 1;
    const std::size_t before = mentions_.size();
    while (true) {
      const bool starred = next_token() == '*';
      if (starred) scanner_.advance();
      const bool negated = next_token() == '~';
      if (negated) {
        scanner_.advance();
        next_token();
      }
      if (!variables_.name_is_next()) {
        if (starred || negated || (mentions_.size() == before && is_digit(scanner_.peek())))
          scanner_.fail_expecting("a variable");
        break;
      }
      mentions_.push_back({term, variables_.read(), negated});
    }
  }

  Lit multiply_factors() {
    const Lit product = builder_.product(factors_);
    if (transcript_ != nullptr && factors_.size() > 1) transcript_->products.push_back({product, factors_});
    return product;
  }

  void read_terms() {
    constraint_.terms.clear();
    for (int next = next_token(); is_digit(next) || next == '+' || next == '-'; next = next_token()) {
      constraint_.terms.push_back({read_integer("a coefficient"), kTrue});
      read_factors();
    }
    for (auto mention = mentions_.begin(); mention != mentions_.end();) {
      const std::size_t term = mention->term;
      for (factors_.clear(); mention != mentions_.end() && mention->term == term; ++mention) {
        factors_.emplace_back(variables_[mention->name], mention->negated);
      }
      constraint_.terms[term].literal = multiply_factors();
    }
    mentions_.clear();
  }

  void read_goal() {
    const std::string keyword = scanner_.peek_lower_case_word();
    std::size_t length = keyword.size();
    while (input::is_blank(scanner_.peek(length))) ++length;
    if (scanner_.peek(length) != ':') {
      input::refuse_other_formats(scanner_);
      scanner_.fail_expecting("a coefficient, 'min:', 'max:' or 'soft:'");
    }
    scanner_.advance(length);
    if (transcript_ != nullptr) transcript_->goal_line = statement_line_;
    if (keyword != "min" && keyword != "max" && keyword != "soft") {
      scanner_.fail("a label must be 'min:', 'max:' or 'soft:'");
    }
    if (goal_ != Goal::decide) scanner_.fail("only one 'min:', 'max:' or 'soft:' may come, before any soft constraint");
    expect(':');
    goal_ = keyword == "max" ? Goal::maximise : Goal::minimise;
    if (keyword == "soft") return read_top();
    has_objective_ = true;
    read_terms();
    for (const auto& [cost, literal] : constraint_.terms) builder_.add_cost({keyword == "max" ? -cost : cost, literal});
    if (transcript_ != nullptr) transcript_->objective = constraint_.terms;
  }

  void read_top() {
    if (next_token() == ';') return;
    const Integer top = read_integer("the top cost");
    builder_.set_top(top);
    if (transcript_ != nullptr) transcript_->top = top;
  }

  std::optional<Integer> read_weight() {
    if (!scanner_.take("[")) return std::nullopt;
    if (has_objective_) scanner_.fail("a soft constraint needs 'soft:' instead of an objective");
    goal_ = Goal::minimise;
    Integer weight = read_integer("a weight");
    if (weight < 0) scanner_.fail("a weight must not be negative; 'min:' takes negative costs");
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
    ++constraints_;
    if (transcript_ != nullptr) transcript_->statements.push_back({statement_line_, constraint_, weight});
  }

  struct Factor {
    std::size_t term = 0;
    Variables::Mention name;
    bool negated = false;
  };

  Scanner& scanner_;
  input::Transcript* transcript_;
  ModelBuilder builder_;
  Variables variables_{scanner_, builder_};
  Goal goal_ = Goal::decide;
  std::optional<Integer> declared_variables_;
  std::optional<Integer> declared_constraints_;
  std::int64_t constraints_ = 0;
  bool has_objective_ = false;
  std::uint64_t statement_line_ = 0;
  Constraint constraint_;
  std::vector<Factor> mentions_;  // in the terms being read
  std::vector<Lit> factors_;
};

}  // namespace

input::Document read(Scanner& scanner, input::Transcript* transcript) { return Reader(scanner, transcript).read(); }

}  // namespace ratchet::opb
