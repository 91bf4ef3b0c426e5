#include "formats/lp/reader.hpp"

#include "formats/integer_program/lowering.hpp"
#include "formats/integer_program/ranked_objectives.hpp"
#include "formats/lp/lexer.hpp"

namespace ratchet::lp_format {
namespace {

using input::Scanner;
using integer_program::ColumnId;
using integer_program::Entry;
using integer_program::Interval;
using integer_program::kNoColumn;

Comparison mirrored(Comparison comparison) {
  if (comparison == Comparison::equal) return comparison;
  return comparison == Comparison::at_most ? Comparison::at_least : Comparison::at_most;
}

class Reader {
 public:
  explicit Reader(Scanner& scanner) : scanner_(scanner) {}

  input::Document read(input::Transcript* transcript) && {
    while (read_section()) continue;
    lexer_.check_headings();
    program_.objective.push_back({lexer_.constant_in_comment()});
    return integer_program::lower(std::move(program_), input::Format::lp, scanner_, transcript);
  }

 private:
  // Returns false at the end.
  bool read_section() {
    if (lexer_.next() == Scanner::kEnd)
      scanner_.fail_cut_off(scanner_.line(), has_section_ ? "'End'" : "'Minimize' or 'Maximize'");
    const Section section = lexer_.section_ahead();
    if (section == Section::none)
      scanner_.fail_expecting(has_section_ ? "'+', '-' or 'Subject To'" : "'Minimize' or 'Maximize'");
    const std::string keyword = lexer_.take_section();
    const bool first = !std::exchange(has_section_, true);
    if (section == Section::minimise || section == Section::maximise) {
      if (!first) scanner_.fail("the objective must come once, and first");
      read_objective(section);
    } else if (section == Section::end) {
      if (lexer_.next() != Scanner::kEnd)
        scanner_.fail("text follows 'End'; move 'End' to the end, or delete the text");
      return false;
    } else {
      while (lexer_.begin_statement()) read_statement(section, keyword);
    }
    return true;
  }

  void read_statement(Section section, const std::string& keyword) {
    if (section == Section::rows) return program_.rows.push_back(read_row());
    if (section == Section::user_cuts) {
      read_row();  // they cut off no solution
      return;
    }
    if (section == Section::bounds) return read_bound();
    if (section == Section::sets) return program_.rows.push_back(read_set());
    if (section == Section::semi_continuous) {
      scanner_.fail("the variable " + input::in_quotes(lexer_.read_name()) +
                    " is semi-continuous, which is not supported; use a binary variable and two rows");
    }
    if (section == Section::unsupported)
      scanner_.fail("the section " + input::in_quotes(keyword) + " is not supported; state its constraints as rows");
    integer_program::Column& column = program_.columns[read_column()];
    column.integer = true;
    if (section == Section::binaries) column.binary = true;
  }

  ColumnId read_column() { return program_.find_or_add(lexer_.read_name(), scanner_); }

  void read_objective(Section section) {
    program_.goal = section == Section::maximise ? Goal::maximise : Goal::minimise;
    if (lexer_.take("multi-objectives")) return read_objectives();
    if (lexer_.section_ahead() == Section::none) lexer_.skip_label();
    read_sum(program_.objective);
    if (lexer_.next() == ';') scanner_.fail("this looks like lp_solve's own LP format; let it write MPS");
  }

  // Each is a line such as "cost: Priority=2 Weight=1 AbsTol=0 RelTol=0", and then a sum.
  void read_objectives() {
    std::vector<integer_program::RankedObjective> objectives;
    while (lexer_.label_is_next()) {
      integer_program::RankedObjective& objective = objectives.emplace_back();
      objective.line = scanner_.line();
      lexer_.skip_label();
      while (read_attribute("priority", objective.priority) || read_attribute("weight", objective.weight) ||
             read_attribute("abstol", objective.absolute_tolerance) ||
             read_attribute("reltol", objective.relative_tolerance))
        continue;
      read_sum(objective.entries);
    }
    if (objectives.empty()) scanner_.fail_expecting("an objective's name and ':'");
    set_objectives(std::move(objectives), program_, scanner_);
  }

  bool read_attribute(std::string_view name, std::optional<Decimal>& value) {
    lexer_.next();
    if (!scanner_.is_next(name) || scanner_.peek(scanner_.reach(name.size(), input::is_blank)) != '=') return false;
    lexer_.take(name);
    lexer_.take("=");
    value = lexer_.read_value("a number").number;
    if (!value) scanner_.fail("this attribute must be finite");
    return true;
  }

  // On the line of a coefficient, even a keyword is a variable.
  bool variable_is_next() {
    return lexer_.name_is_next() && !lexer_.label_is_next() &&
           (!lexer_.starts_line() || lexer_.section_ahead() == Section::none);
  }

  void read_sum(std::vector<Entry>& entries) {
    const bool unsigned_term = lexer_.next() == '[' || scanner_.number_is_next() || variable_is_next();
    if (unsigned_term) read_term(entries);
    while (input::is_sign(lexer_.next())) read_term(entries);
  }

  // The signs and the number, either of which may be missing. `has_number` is set if that is there.
  Decimal read_coefficient(bool& has_number) {
    const bool negative = lexer_.take_signs();
    has_number = scanner_.number_is_next();
    const Decimal size = has_number ? lexer_.read_number() : Decimal{1};
    if (has_number && lexer_.take("*")) has_number = false;  // so a variable must follow
    return negative ? -size : size;
  }

  void read_term(std::vector<Entry>& entries) {
    bool has_number = false;
    Decimal coefficient = read_coefficient(has_number);
    if (lexer_.take("[")) return read_products(coefficient, entries);
    entries.push_back({std::move(coefficient), has_number && !variable_is_next() ? kNoColumn : read_column()});
  }

  // After the '[' of "[ 2 x * y + x ^ 2 ] / 2".
  void read_products(const Decimal& factor, std::vector<Entry>& entries) {
    const std::size_t first = entries.size();
    while (!lexer_.take("]")) {
      if (entries.size() > first && !input::is_sign(lexer_.next())) scanner_.fail_expecting("'+', '-' or ']'");
      bool has_number = false;
      Entry entry{factor * read_coefficient(has_number), read_column()};
      const bool square = lexer_.take("^");
      if (!lexer_.take(square ? "2" : "*") && (square || !lexer_.name_is_next()))
        scanner_.fail_expecting("'* variable' or '^ 2'");
      entry.second = square ? entry.column : read_column();
      entries.push_back(std::move(entry));
    }
    if (!lexer_.take("/")) return;
    if (lexer_.read_value("2").number != Decimal{2}) scanner_.fail("products may be divided only by 2");
    for (Entry& entry : std::span(entries).subspan(first)) entry.coefficient = entry.coefficient * Decimal{5, 1};
  }

  Comparison read_comparison() {
    const std::optional<Comparison> comparison = lexer_.take_comparison();
    if (!comparison) scanner_.fail_expecting("'+', '-' or a relation such as '<='");
    return *comparison;
  }

  // Says that what the interval is of compares so to the value.
  void restrict(Interval& interval, Comparison comparison, const Value& value) {
    if (!value.number && comparison != (value.negative ? Comparison::at_least : Comparison::at_most)) {
      scanner_.fail("no number lies beyond infinity");
    }
    if (comparison != Comparison::at_most) interval.lower = value.number;
    if (comparison != Comparison::at_least) interval.upper = value.number;
  }

  // Whether "value relation" is next, and then more than one value: a range, or a row that is written backwards.
  bool side_comes_first() {
    if (!lexer_.value_is_next()) return false;
    const auto after_value = [&](std::size_t at) {
      at = scanner_.reach(at, [](int byte) { return input::is_sign(byte) || input::is_space(byte); });
      if (scanner_.number_is_next(at)) return scanner_.end_of_number(at);
      return scanner_.is_next("inf", at) ? scanner_.reach(at, input::is_letter) : at;
    };
    const std::size_t relation = scanner_.reach(after_value(0), input::is_blank);
    const std::size_t middle = scanner_.reach(relation, [](int byte) { return input::is_one_of(byte, "<>="); });
    const int further = scanner_.peek(scanner_.reach(after_value(middle), input::is_blank));
    return middle > relation && further > ' ' && further != '\\';
  }

  void read_comparisons(integer_program::Row& row) {
    std::optional<Comparison> first;
    if (side_comes_first()) {
      const Value side = lexer_.read_value("a number");
      first = read_comparison();
      restrict(row.sides, mirrored(*first), side);
    }
    read_sum(row.entries);
    const std::optional<Comparison> last = first ? lexer_.take_comparison() : read_comparison();
    if (first && last && (first != last || first == Comparison::equal))
      scanner_.fail("a range needs '<=' twice, or '>=' twice");
    if (last) restrict(row.sides, *last, lexer_.read_value("a number (variables belong on the left)"));
  }

  integer_program::Row read_row() {
    integer_program::Row row{scanner_.line()};
    scanner_.begin_quote();
    lexer_.skip_label();
    read_comparisons(row);
    if (!lexer_.starts_line() && (scanner_.is_next("->") || scanner_.is_next("<-"))) read_indicated_row(row);
    if (!lexer_.starts_line() && !lexer_.label_is_next() && lexer_.section_ahead() == Section::none) {
      scanner_.fail_expecting("the end of the row (its right side is one number)");
    }
    row.text = scanner_.take_quote();
    return row;
  }

  // What has been read is the "b = 1" before the arrow.
  void read_indicated_row(integer_program::Row& row) {
    const std::optional<Decimal> value = row.sides.lower;
    const bool one_variable = row.entries.size() == 1 && row.entries[0].column != kNoColumn &&
                              row.entries[0].second == kNoColumn && row.entries[0].coefficient == Decimal{1};
    if (!one_variable || value != row.sides.upper || (value != Decimal{0} && value != Decimal{1})) {
      scanner_.fail("an arrow must follow 'variable = 0' or 'variable = 1'");
    }
    const bool both_ways = lexer_.take("<->");
    const bool forwards = both_ways || lexer_.take("->");
    const bool backwards = both_ways || (!forwards && lexer_.take("<-"));
    row = {.line = row.line, .indicator = {{row.entries[0].column, value == Decimal{1}, forwards, backwards}}};
    read_comparisons(row);
  }

  // "label: S1:: x:1 y:2", where the label may be missing.
  integer_program::Row read_set() {
    integer_program::Row set{scanner_.line()};
    scanner_.begin_quote();
    std::optional<std::uint32_t> type = lexer_.take_set_type();
    if (!type) {
      lexer_.skip_label();
      type = lexer_.take_set_type();
    }
    if (!type) scanner_.fail_expecting("'S1::' or 'S2::'");
    set.set_type = *type;
    while (lexer_.member_is_next()) {
      const ColumnId member = read_column();
      lexer_.take(":");
      set.entries.push_back({lexer_.read_value("a weight").number.value(), member});
    }
    set.text = scanner_.take_quote();
    return set;
  }

  Value read_bound_value() {
    Value value = lexer_.read_value("a number");
    if (value.number) value.number = integer_program::finite(*value.number);
    return value;
  }

  void read_bound() {
    std::optional<std::pair<Value, Comparison>> first;
    if (lexer_.value_is_next()) first = {read_bound_value(), read_comparison()};
    integer_program::Column& column = program_.columns[read_column()];
    column.bounds_line = scanner_.line();
    if (first) restrict(column.bounds, mirrored(first->second), first->first);
    if (const std::optional<Comparison> last = lexer_.take_comparison()) {
      if (first && first->second != last) scanner_.fail("two bounds need '<=' twice, or '>=' twice");
      return restrict(column.bounds, *last, read_bound_value());
    }
    if (first) return;
    if (!lexer_.take("free")) scanner_.fail_expecting("a relation such as '<=', or 'free'");
    column.bounds = {};
  }

  Scanner& scanner_;
  integer_program::Program program_;
  Lexer lexer_{scanner_, program_};
  bool has_section_ = false;
};

}  // namespace

input::Document read(Scanner& scanner, input::Transcript* transcript) { return Reader(scanner).read(transcript); }

}  // namespace ratchet::lp_format
