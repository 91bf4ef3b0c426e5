#include "formats/opb/reader.hpp"

#include <array>
#include <optional>

#include "formats/input/further_costs.hpp"
#include "formats/input/source_recorder.hpp"
#include "formats/opb/preamble.hpp"
#include "formats/opb/sum_reader.hpp"

namespace ratchet::opb {
namespace {

using input::Scanner;
using Wording = input::Transcript::Wording;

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
  Reader(Scanner& scanner, input::Transcript* transcript, Provenance* provenance)
      : scanner_(scanner), transcript_(transcript), builder_(provenance) {}

  input::Document read() && {
    const Preamble preamble = read_preamble(scanner_);
    if (preamble.declares_linear) sums_.expect_no_products();
    if (preamble.constraints) statements_.expect_last_line_end();
    for (int next = statements_.begin(); next != Scanner::kEnd; next = statements_.begin()) {
      recorder_.begin_statement();
      if (next == '@') next = skip_label();
      if (next != ';' && !(input::is_letter(next) && read_keyword_statement())) read_constraint();
      statements_.end();
      recorder_.end_statement();
      if (wording_)
        std::exchange(wording_, nullptr)->text = std::move(recorder_.sources()->statements.back().quote.text);
    }
    return std::move(*this).finish(preamble);
  }

 private:
  input::Document finish(const Preamble& preamble) && {
    const RowId rows_before_top = builder_.row_count();
    if (top_) builder_.set_top(cost_of(*top_));
    const auto declared = static_cast<std::uint32_t>(preamble.variables ? preamble.variables->count.to_int64() : 0);
    auto [names, variables] = std::move(variables_).listing(declared);
    const std::int64_t used = std::max(names.size(), names.numbers.empty() ? 0 : names.numbers.back());
    FurtherObjectives further = std::move(further_).finish(variables, builder_.variable_count());
    for (std::int64_t place = 0;
         preamble.is_lexicographic && !further.list.empty() && place <= std::ssize(further.list); ++place)
      further.ranks.push_back({-place});
    input::Document document{{std::move(builder_).finish(variables),
                              {goal_, Fraction(cost_scale_.unit())},
                              std::make_shared<const Names>(std::move(names))},
                             input::Format::opb};
    if (has_objective_) document.instance.units = preamble.rescaling.original_of(document.instance.units);
    document.instance.further = std::move(further);
    document.instance.sources = recorder_.sources();
    if (top_ && recorder_.active())
      recorder_.sources()->statements[top_statement_].rows = {rows_before_top, document.instance.model.rows.size()};
    document.is_blank = !preamble.constraints && !has_statement();
    compare_with_header(preamble, used);
    if (transcript_ != nullptr) {
      transcript_->variables = std::move(variables);
      transcript_->top = top_;
      transcript_->objectives.front().unit = Fraction(cost_scale_.unit()) * preamble.rescaling.scale;
    }
    return document;
  }

  bool has_statement() const { return constraints_ > 0 || goal_ != Goal::decide; }

  void compare_with_header(const Preamble& preamble, std::int64_t variables) {
    if (preamble.constraints) preamble.constraints->expect(scanner_, constraints_);
    if (preamble.soft_constraints) preamble.soft_constraints->expect(scanner_, soft_constraints_);
    if (!preamble.variables) return;
    preamble.variables->warn_of_more(scanner_, variables);
    // An objective alone is not counted, so only the declared variables show that one is lost.
    if (preamble.constraints && !has_statement()) preamble.variables->expect(scanner_, 0);
  }

  Integer cost_of(const Decimal& weight) { return cost_scale_.scaled(weight, builder_.costs()); }

  int skip_label() {
    scanner_.advance(scanner_.reach(0, [](int byte) { return byte > ' ' && byte != ';'; }));
    return statements_.next_token();
  }

  // Returns false if the word that is next has no colon, and so is a variable.
  bool read_keyword_statement() {
    const std::string keyword = scanner_.peek_lower_case_word();
    const std::size_t colon = scanner_.reach(keyword.size(), input::is_blank);
    if (scanner_.peek(colon) != ':') return false;
    if (keyword != "min" && keyword != "max" && keyword != "soft" && keyword != "preserved") {
      scanner_.fail("a label is written '@name'; the keywords are 'min:', 'max:', 'soft:' and 'preserved:'");
    }
    scanner_.advance(colon + 1);
    statements_.expect_no_relation();
    if (keyword == "preserved") {
      sums_.read_literals();  // VeriPB's: it changes no solution
      return true;
    }
    const Goal goal = keyword == "max" ? Goal::maximise : Goal::minimise;
    if (has_objective_ && keyword != "soft") {
      read_further_objective(goal);
      return true;
    }
    if (goal_ != Goal::decide)
      scanner_.fail("'soft:' comes once, before any soft constraint, and not with 'min:' or 'max:'");
    goal_ = goal;
    if (keyword == "soft") {
      read_top();
    } else {
      read_objective();
    }
    return true;
  }

  void read_objective() {
    has_objective_ = true;
    std::vector<Term>& terms = constraint_.terms;
    sums_.read(terms, cost_scale_);
    for (const auto& [cost, literal] : terms) builder_.add_cost({goal_ == Goal::maximise ? -cost : cost, literal});
    if (transcript_ != nullptr) transcript_->objectives.front().terms = terms;
  }

  void read_further_objective(Goal goal) {
    auto& [its_goal, scale, terms] = further_.at(further_.count(), statements_.line());
    its_goal = goal;
    sums_.read(terms, scale);
    if (transcript_ != nullptr) transcript_->objectives.push_back({terms, Fraction(scale.unit())});
    for (Term& term : terms) term.coefficient *= goal == Goal::maximise ? -1 : 1;
  }

  void read_top() {
    const int next = statements_.next_token();
    if (next == ';' || next == Statements::kLineEnd) return;
    top_ = sums_.read_signed("the top cost");
    recorder_.begin_rows();
    if (recorder_.active()) top_statement_ = recorder_.sources()->statements.size();
    if (top_->digits > 0) return;
    scanner_.doubt_at(scanner_.line(), "no solution can cost less than this top; leave it out to set no limit");
  }

  std::optional<Decimal> read_weight() {
    if (scanner_.peek() != '[') return std::nullopt;
    scanner_.advance();
    if (has_objective_) scanner_.fail("a soft constraint needs 'soft:' instead of an objective");
    goal_ = Goal::minimise;
    ++soft_constraints_;
    Decimal weight = sums_.read_signed("a weight");
    if (weight.digits < 0) scanner_.fail("a weight must not be negative; 'min:' takes negative costs");
    if (statements_.next_token() != ']') scanner_.fail_expecting("']'");
    scanner_.advance();
    return weight;
  }

  Relation read_relation() {
    for (const auto& [spelling, relation] : kRelations) {
      if (scanner_.take(spelling)) return relation;
    }
    scanner_.fail_expecting("a coefficient or a relation such as '>='");
  }

  // A title, or a comment of another format, would read as a term of the statement below it.
  void refuse_prose() {
    const std::size_t end =
        scanner_.reach(0, [](int byte) { return !input::is_line_end(byte) && !input::is_one_of(byte, "+-<>=;\xe2"); });
    const bool is_comment = scanner_.is_next("c ") && input::is_letter(scanner_.peek(2));
    if (is_comment || input::is_line_end(scanner_.peek(end)) || scanner_.peek(end) == Scanner::kEnd) {
      scanner_.fail_expecting("a constraint, 'min:', 'max:' or 'soft:' (comments start with '*')");
    }
  }

  void read_row(std::span<const Lit> first_term) {
    DecimalScale scale;
    if (first_term.empty()) {
      sums_.read(constraint_.terms, scale);
    } else {
      sums_.read_after(first_term, constraint_.terms, scale);
    }
    constraint_.relation = read_relation();
    constraint_.bound = scale.scaled(sums_.read_signed("the right-hand side"), constraint_.terms);
    row_unit_ = scale.unit();
  }

  void read_constraint() {
    ++constraints_;
    const std::optional<Decimal> weight = read_weight();
    if (statements_.next_token() != '~' && !variables_.name_is_next()) {
      read_row({});
      return add(constraint_, weight);
    }
    refuse_prose();
    const std::vector<Lit> literals = sums_.read_literals();
    const bool both_ways = scanner_.take("<==>");
    const bool forwards = both_ways || scanner_.take("==>");
    const bool backwards = both_ways || (!forwards && scanner_.take("<=="));
    if (backwards && literals.size() > 1) scanner_.fail("only one literal may stand before '<==' and '<==>'");
    if (both_ways && weight) scanner_.fail("a soft constraint cannot have '<==>'; give each direction a line");
    read_row(forwards || backwards ? std::span<const Lit>() : literals);
    if (backwards) add(implying(constraint_, literals.front()), weight);
    if (forwards) constraint_.conditions = literals;
    if (forwards || !backwards) add(constraint_, weight);
    constraint_.conditions.clear();
  }

  void add(const Constraint& constraint, const std::optional<Decimal>& weight) {
    if (weight) {
      builder_.add_soft(constraint, cost_of(*weight));
    } else {
      recorder_.begin_rows();
      builder_.add(constraint);
    }
    if (transcript_ == nullptr) return;
    if (!weight && !wording_ && recorder_.active())
      wording_ = std::make_shared<Wording>(Wording{"", Fraction(row_unit_)});
    transcript_->statements.push_back({statements_.line(), constraint, weight, 0, wording_});
  }

  Scanner& scanner_;
  input::Transcript* transcript_;
  ModelBuilder builder_;
  input::SourceRecorder recorder_{scanner_, builder_};
  Variables variables_{scanner_, builder_};
  Statements statements_{scanner_};
  SumReader sums_{scanner_, statements_, variables_, builder_, transcript_};
  DecimalScale cost_scale_;
  Goal goal_ = Goal::decide;
  std::optional<Decimal> top_;
  std::size_t top_statement_ = 0;
  std::int64_t constraints_ = 0;
  std::int64_t soft_constraints_ = 0;  // among those
  bool has_objective_ = false;
  input::FurtherCosts further_;
  Constraint constraint_;
  Decimal row_unit_;                  // what its numbers count in
  std::shared_ptr<Wording> wording_;  // of the statement at hand, which gets its text at its end
};

}  // namespace

input::Document read(Scanner& scanner, input::Transcript* transcript, Provenance* provenance) {
  return Reader(scanner, transcript, provenance).read();
}

}  // namespace ratchet::opb
