#include "formats/wcnf/reader.hpp"

#include <optional>

#include "formats/input/declared_count.hpp"
#include "formats/input/further_costs.hpp"
#include "formats/input/source_recorder.hpp"
#include "formats/wcnf/slips.hpp"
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
  Reader(Scanner& scanner, input::Transcript* transcript, Provenance* provenance, bool wecnf)
      : scanner_(scanner), transcript_(transcript), wecnf_(wecnf), builder_(provenance) {}

  input::Document read() && {
    for (int next = next_word(); next != Scanner::kEnd && next != '%'; next = next_word()) {
      if (next == 'p' || next == 'P') {
        read_header();
      } else {
        read_statement(next);
      }
    }
    if (scanner_.take("%")) read_trailer();
    add_batch();
    report_slips();

    auto [numbers, variables] = variables_.listing();
    const std::uint32_t largest = numbers.empty() ? 0 : numbers.back();
    auto names = std::make_shared<const Names>(Names{std::move(numbers), {}, declared_});
    FurtherObjectives further = std::move(further_).finish(variables, builder_.variable_count());
    input::Document document{
        {std::move(builder_).finish(variables), {Goal::minimise, Fraction(cost_scale_.unit())}, names},
        input::Format::wcnf};
    document.instance.further = std::move(further);
    document.instance.sources = recorder_.sources();
    document.is_blank = !declared_clauses_ && statements_ == 0;
    if (declared_clauses_) input::DeclaredCount{header_line(), declared_, "variables"}.warn_of_more(scanner_, largest);
    if (transcript_ != nullptr) transcript_->variables = std::move(variables);
    return document;
  }

 private:
  std::uint64_t header_line() const { return declared_clauses_->line; }

  void report_slips() {
    layout_.finish(declared_clauses_ && declared_clauses_->count == statements_);
    if (!declared_clauses_) return;
    declared_clauses_->expect(scanner_, statements_);
    wrong_header_.finish(scanner_);
    if (!top_ || statements_ == 0 || any_soft_) return;
    if (top_->digits == 0) {
      scanner_.fail_at(header_line(),
                       "a top weight of 0 makes every clause hard; give the hard clauses' weight, or "
                       "leave it out to make all soft");
    }
    if (any_above_top_) {
      scanner_.doubt_at(header_line(),
                        "some weights are above the top and none is below, so every clause is hard; "
                        "correct the top");
    }
  }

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

  Decimal read_number(const char* what) {
    if (!scanner_.number_is_next()) scanner_.fail_expecting(what);
    Decimal number = scanner_.read_number();
    const int next = scanner_.peek();
    if (!input::is_space(next) && next != Scanner::kEnd) fail_after(what);
    return number;
  }

  [[noreturn]] void fail_after(const std::string& what) { scanner_.fail_expecting("a space after " + what); }

  Integer read_count(const char* what) {
    scanner_.skip_blanks();
    Decimal count = read_number(what);
    if (count.places > 0) scanner_.fail(std::string(what) + " must be a whole number");
    return std::move(count.digits);
  }

  bool take_sign() {  // true for a minus
    const int sign = scanner_.peek();
    scanner_.advance(static_cast<std::size_t>(sign == '-') + static_cast<std::size_t>(sign == '+'));
    return sign == '-';
  }

  Decimal read_signed(const char* what) {
    scanner_.skip_blanks();
    return take_sign() ? -read_number(what) : read_number(what);
  }

  // By the number in the file, which is 0 at the end of a clause.
  Lit read_literal() {
    const bool negated = take_sign();
    const auto [number, places] = read_number("a literal");
    const bool in_range = places == 0 && number <= kLargestVariableNumber && !(negated && number == 0);
    if (!in_range) refuse_literal(number, places);
    return Lit(static_cast<std::uint32_t>(number.to_int64()), negated);
  }

  [[noreturn]] void refuse_literal(const Integer& number, std::uint32_t places) const {
    if (places > 0) scanner_.fail("a literal must be a whole number");
    scanner_.fail(number == 0 ? "-0 is no literal; number the variables from 1"
                              : "a variable's number is above 2147483647");
  }

  void read_header() {
    if (declared_clauses_ || statements_ > 0) scanner_.fail("the 'p' line must come once, before all clauses");
    scanner_.advance();
    scanner_.skip_blanks();
    const std::string format = scanner_.peek_lower_case_word();
    scanner_.advance(format.size());
    if (format != "cnf" && format != "wcnf" && format != "wecnf")
      scanner_.fail("the 'p' line must go on with 'wcnf' or 'cnf'");
    scanner_.take("+");
    weighted_ = format != "cnf";
    wecnf_ = wecnf_ || format == "wecnf";
    const Integer declared = read_count("the number of variables");
    if (declared > kLargestVariableNumber) scanner_.fail("the number of variables is above 2147483647");
    declared_ = static_cast<std::uint32_t>(declared.to_int64());
    wrong_header_.note_header(weighted_, declared_);
    declared_clauses_ = {scanner_.line(), read_count("the number of clauses"), "clauses"};
    if (is_digit(scanner_.skip_blanks()) && weighted_) top_ = read_number("the top weight");
    if (!scanner_.at_line_end()) scanner_.fail_expecting("the end of the 'p' line");
  }

  // MCNF puts "o1", "o2", ... before the weights. Returns the objective's place.
  std::size_t read_objective() {
    constexpr std::int64_t kMostObjectives = 1000;
    scanner_.advance();
    if (declared_clauses_ || wecnf_) scanner_.fail("a file with objectives such as 'o1' has no 'p' line");
    const Integer number = read_count("the objective's number");
    if (number < 1 || number > kMostObjectives) scanner_.fail("objectives are numbered from 1 to 1000");
    if (!scanner_.number_is_next(scanner_.reach(0, input::is_blank))) scanner_.fail_expecting("a weight");
    scanner_.skip_blanks();
    return static_cast<std::size_t>(number.to_int64() - 1);
  }

  // Nothing for a hard clause.
  std::optional<Decimal> read_weight(int first) {
    if (first == 'h' || first == 'H') {
      if (!input::is_space(scanner_.peek(1))) scanner_.fail_expecting("a weight, or 'h' and a clause");
      scanner_.advance();
      return std::nullopt;
    }
    if (!weighted_) return Decimal{1};
    if (take_sign() && scanner_.number_is_next()) {
      layout_.blame_zero();
      scanner_.fail("a weight must not be negative (plain CNF needs a 'p cnf' line); OPB takes negative costs");
    }
    const std::int64_t plain = scanner_.take_plain_digits(0, 0, 18);
    Decimal weight = plain < 0 ? read_number("a weight") : Decimal{plain};
    if (!top_ || weight < *top_) {
      any_soft_ = true;
      return weight;
    }
    any_above_top_ = any_above_top_ || (!any_soft_ && weight > *top_);
    return std::nullopt;
  }

  void read_statement(int first) {
    const std::uint64_t line = scanner_.line();
    recorder_.begin_statement();
    layout_.begin_clause(first);
    const bool names_objective = input::lower_case(first) == 'o' && is_digit(scanner_.peek(1));
    objective_ = names_objective ? read_objective() : 0;
    std::optional<Decimal> weight = read_weight(first);
    if (weight && std::exchange(names_objectives_, names_objective) == !names_objective)
      scanner_.fail("some soft clauses name their objective, as in 'o1', and others do not; name it in all");
    ++statements_;
    if (wecnf_) {
      read_wecnf_row(line, weight);
    } else {
      read_clause(line, std::move(weight));
    }
    if (!recorder_.active()) return;
    add_batch();
    recorder_.end_statement();
  }

  void read_clause(std::uint64_t line, std::optional<Decimal>&& weight) {
    constexpr std::size_t kBatchSize = 256;
    const std::size_t begin = literals_.size();
    while (true) {
      const int next = scanner_.skip_blanks();
      const int signs = next == '-' ? 1 : 0;
      const std::int64_t number = scanner_.take_plain_digits(static_cast<std::size_t>(signs), signs, 9);
      if (number < 0 && input::is_one_of(find_literal(line, literals_.size() > begin), "<>=w")) {
        return read_pysat_row(line, weight.has_value(), begin);
      }
      const Lit lit = number < 0 ? read_literal() : Lit(static_cast<Var>(number), signs > 0);
      if (lit.var() == 0) break;
      literals_.push_back(lit);
      variables_.expect(lit.var());
    }
    layout_.end_clause(literals_.size() - begin, weight && weight->digits == 0);
    wrong_header_.note_clause(std::span(literals_).subspan(begin), line);
    batch_.push_back({line, std::move(weight), objective_, literals_.size()});
    if (literals_.size() + batch_.size() >= kBatchSize) add_batch();
  }

  // Passes line ends and comments inside a clause.
  int find_literal(std::uint64_t clause_line, bool has_literals) {
    const std::uint64_t line = scanner_.line();
    if (scanner_.peek() == Scanner::kEnd) layout_.blame_zero();
    const int next = next_word();
    if (next == Scanner::kEnd) scanner_.fail_cut_off(clause_line, "this clause's closing 0");
    if (scanner_.line() == line) return next;
    if (next == 'h') scanner_.fail_at(line, "this line has no closing 0");
    if (next != '0' && (next != '-' || !weighted_) && (has_literals || weighted_)) layout_.note_fresh_start();
    return next;
  }

  // PySAT's "1 2 3 <= 2" and "w 2*1 3*-2 >= 3" end with their line.
  void read_pysat_row(std::uint64_t line, bool has_soft_weight, std::size_t begin) {
    if (scanner_.line() > line) scanner_.fail_at(line, "this line has no closing 0");
    Constraint row = constraint_of(std::span(literals_).subspan(begin));
    literals_.resize(begin);
    DecimalScale scale;
    if (row.terms.empty() && scanner_.take("w")) {
      while (!input::is_one_of(scanner_.skip_blanks(), "<>=")) {
        const bool negative = take_sign();
        if (!scanner_.number_is_next()) scanner_.fail_expecting("a term such as '2*-1', or '<='");
        const Integer coefficient = scale.scaled(scanner_.read_number(), row.terms);
        if (!scanner_.take("*")) scanner_.fail_expecting("'*' and a literal");
        row.terms.push_back({negative ? -coefficient : coefficient, read_row_literal()});
      }
    }
    if (!scanner_.take(">=")) {
      row.relation = scanner_.take("<=") ? Relation::at_most : Relation::equal;
      if (row.relation == Relation::equal && !scanner_.take("=")) scanner_.fail_expecting("'<=' or '>='");
    }
    row.bound = scale.scaled(read_signed("the bound"), row.terms);
    if (declared_clauses_) input::expect_line_end(scanner_);
    scanner_.skip_blanks();
    scanner_.take("0");
    if (has_soft_weight && weighted_) {
      scanner_.fail(
          "this row has a soft weight, but PySAT's rows are all hard; give it the top weight or 'h', or "
          "write soft rows in WBO");
    }
    add_row(line, row, scale, std::nullopt);
  }

  void read_wecnf_row(std::uint64_t line, const std::optional<Decimal>& weight) {
    Constraint row;
    DecimalScale scale;
    const Decimal degree = read_signed("the degree");
    while (true) {
      const Decimal coefficient = read_signed("a coefficient, or the closing 0");
      if (coefficient.digits == 0 && scanner_.at_line_end()) break;
      scanner_.skip_blanks();
      Integer scaled = scale.scaled(coefficient, row.terms);
      row.terms.push_back({std::move(scaled), read_row_literal()});
    }
    row.bound = scale.scaled(degree, row.terms);
    add_row(line, row, scale, weight);
  }

  Lit read_row_literal() {
    const Lit lit = read_literal();
    if (lit.var() == 0) scanner_.fail("0 is no literal; number the variables from 1");
    return lit;
  }

  Lit own(Lit numbered) { return Lit(variables_[numbered.var()], numbered.negated()); }
  Integer cost_of(const Decimal& weight) { return cost_scale_.scaled(weight, builder_.costs()); }

  void add_row(std::uint64_t line, Constraint& row, const DecimalScale& scale, const std::optional<Decimal>& weight) {
    if (!scanner_.at_line_end()) scanner_.fail_expecting("the end of the line");
    add_batch();
    std::shared_ptr<const input::Transcript::Wording> wording;
    if (transcript_ != nullptr)
      wording =
          std::make_shared<const input::Transcript::Wording>(input::Transcript::Wording{"", Fraction(scale.unit())});
    for (Term& term : row.terms) term.literal = own(term.literal);
    if (weight) {
      builder_.add_soft(row, cost_of(*weight));
    } else {
      recorder_.begin_rows();
      builder_.add(row);
    }
    if (transcript_ != nullptr) transcript_->statements.push_back({line, row, weight, 0, std::move(wording)});
  }

  void add_to_further_objective(std::uint64_t line, std::span<const Lit> clause, const Decimal& weight,
                                std::size_t objective) {
    auto& [goal, scale, terms] = further_.at(objective - 1, line);
    const Integer cost = scale.scaled(weight, terms);
    std::ranges::move(builder_.costs_added_by([&] { builder_.add_soft_clause(clause, cost); }),
                      std::back_inserter(terms));
    if (transcript_ == nullptr) return;
    transcript_->objectives.resize(further_.count() + 1);
    transcript_->statements.push_back({line, constraint_of(clause), weight, objective});
  }

  void add_batch() {
    std::size_t begin = 0;
    for (const auto& [line, weight, objective, end] : batch_) {
      const std::span<Lit> clause = std::span(literals_).subspan(begin, end - begin);
      for (Lit& lit : clause) lit = own(lit);
      if (objective > 0) {
        add_to_further_objective(line, clause, *weight, objective);
      } else if (weight) {
        builder_.add_soft_clause(clause, cost_of(*weight));
      } else {
        recorder_.begin_rows();
        builder_.add_clause(clause);
      }
      if (transcript_ != nullptr && objective == 0) transcript_->add_clause(line, clause, weight);
      begin = end;
    }
    batch_.clear();
    literals_.clear();
  }

  struct Clause {
    std::uint64_t line = 0;
    std::optional<Decimal> weight;
    std::size_t objective = 0;
    std::size_t end = 0;  // in literals_
  };

  Scanner& scanner_;
  input::Transcript* transcript_;
  bool wecnf_;
  ModelBuilder builder_;
  input::SourceRecorder recorder_{scanner_, builder_};
  NumberedVariables variables_{builder_};
  DecimalScale cost_scale_;
  LineLayout layout_{scanner_};
  WrongHeaderDetector wrong_header_;
  std::vector<Clause> batch_;  // read, but not yet added
  std::vector<Lit> literals_;  // of the batch, by the numbers in the file
  std::optional<Decimal> top_;
  std::uint32_t declared_ = 0;
  std::optional<input::DeclaredCount> declared_clauses_;
  std::int64_t statements_ = 0;
  input::FurtherCosts further_;
  std::size_t objective_ = 0;             // of the clause at hand
  std::optional<bool> names_objectives_;  // the soft clauses so far
  bool weighted_ = true;
  bool any_soft_ = false;
  bool any_above_top_ = false;
};

}  // namespace

input::Document read(Scanner& scanner, input::Transcript* transcript, Provenance* provenance) {
  return Reader(scanner, transcript, provenance, false).read();
}

input::Document read_wecnf(Scanner& scanner, input::Transcript* transcript) {
  return Reader(scanner, transcript, nullptr, true).read();
}

}  // namespace ratchet::wcnf
