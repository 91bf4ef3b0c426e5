#include "formats/mps/reader.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <unordered_map>

#include "formats/integer_program/lowering.hpp"
#include "formats/integer_program/ranked_objectives.hpp"
#include "formats/integer_program/statement_text.hpp"
#include "formats/mps/bounds.hpp"
#include "formats/mps/lines.hpp"
#include "formats/mps/pulp_version.hpp"

namespace ratchet::mps {
namespace {

using input::in_lower_case;
using input::in_quotes;
using integer_program::ColumnId;
using integer_program::Entry;

enum class Section {
  name,
  sense,
  objective_name,
  rows,
  user_cuts,
  columns,
  right_sides,
  ranges,
  bounds,
  indicators,
  triangle,
  matrix,
  row_matrix,
  sets,
  unsupported,
  end
};

constexpr std::array<std::pair<std::string_view, Section>, 24> kSections{{
    {"name", Section::name},
    {"objsense", Section::sense},
    {"objsen", Section::sense},
    {"objname", Section::objective_name},
    {"rows", Section::rows},
    {"lazycons", Section::rows},
    {"usercuts", Section::user_cuts},
    {"columns", Section::columns},
    {"rhs", Section::right_sides},
    {"ranges", Section::ranges},
    {"bounds", Section::bounds},
    {"indicators", Section::indicators},
    {"quadobj", Section::triangle},
    {"qmatrix", Section::matrix},
    {"qcmatrix", Section::row_matrix},
    {"qsection", Section::unsupported},
    {"csection", Section::unsupported},
    {"sos", Section::sets},
    {"sets", Section::unsupported},
    {"gencons", Section::unsupported},
    {"pwlobj", Section::unsupported},
    {"pwlnam", Section::unsupported},
    {"pwlcon", Section::unsupported},
    {"endata", Section::end},
}};

// A row, until its sides are known.
struct Draft {
  char type = 'n';  // n, l, g or e
  integer_program::Row row;
  std::optional<Decimal> right_side{};
  std::optional<Decimal> range{};

  // As far from the right side as the row may be.
  integer_program::Interval leeway() const {
    const Decimal zero;
    if (!range)
      return {type == 'l' ? std::nullopt : std::optional(zero), type == 'g' ? std::nullopt : std::optional(zero)};
    const Decimal width = std::max(*range, -*range);
    if (type == 'g' || (type == 'e' && range->digits > 0)) return {zero, width};
    return {-width, zero};
  }
};

class Reader {
 public:
  explicit Reader(input::Scanner& scanner) : scanner_(scanner) {}

  input::Document read(input::Transcript* transcript) && {
    while (section_ != Section::end) {
      if (!lines_.advance()) scanner_.fail_cut_off(scanner_.line(), "ENDATA");
      if (!read_heading()) read_data();
    }
    // MIPLIB 3 lists branching priorities there, which are no part of the problem.
    if (lines_.advance() && lines_.fields() != Fields{"IMPORTANCES"})
      scanner_.fail("text follows ENDATA; move ENDATA to the end, or delete the text");
    bounds_.finish();
    finish_objective();
    finish_rows();
    return integer_program::lower(std::move(program_), input::Format::mps, scanner_, transcript);
  }

 private:
  // Free format lets data start in the first column too, and a name may be that of a section.
  bool read_heading() {
    const Fields& fields = lines_.fields();
    const bool among_data = section_ >= Section::rows;
    if (lines_.indented() && fields.size() > 1 && among_data) return false;
    if (lines_.indented() && section_ == Section::objective_name && !objective_name_) return false;
    const std::string word = in_lower_case(fields.front());
    const auto* const found = std::ranges::find(kSections, word, &decltype(kSections)::value_type::first);
    if (found == kSections.end() || (found->second == Section::name && among_data)) return false;
    if (fields.size() > 2 && found->second != Section::name && found->second != Section::unsupported) return false;
    if (among_data && fits(fields)) return false;
    section_ = found->second;
    heading_ = fields.front();
    matrix_row_.reset();
    if (fields.size() < 2) return true;
    if (section_ == Section::sense || section_ == Section::objective_name) read_setting(fields[1]);
    if (section_ == Section::row_matrix) matrix_row_ = row_named(fields[1]);
    return true;
  }

  void read_data() {
    Fields fields = lines_.fields();
    const auto is_comment = [&](std::string_view field) {
      return input::is_one_of(field.front(), "$*") && !is_row(field) && !is_column(field);
    };
    if (fields.size() > 2) fields.erase(std::find_if(fields.begin() + 2, fields.end(), is_comment), fields.end());
    if (const std::optional<Fields> fixed = lines_.fixed_fields(); fixed && !fits(fields) && fits(*fixed))
      fields = *fixed;
    if (fields.size() == 1 && !lines_.indented() && section_ != Section::sense && section_ != Section::objective_name) {
      scanner_.fail(in_quotes(fields[0]) + " is no section of MPS that is known here");
    }
    switch (section_) {
      case Section::name: scanner_.fail("expected ROWS, found " + in_quotes(fields[0]));
      case Section::sense:
      case Section::objective_name: return read_setting(fields[0]);
      case Section::rows:
      case Section::user_cuts: return read_row(fields);
      case Section::columns: return read_column(fields);
      case Section::right_sides: return read_sides(fields, &Draft::right_side);
      case Section::ranges: return read_sides(fields, &Draft::range);
      case Section::bounds: return read_bound(fields);
      case Section::indicators: return read_indicator(fields);
      case Section::sets: return read_set_line(fields);
      case Section::unsupported:
        scanner_.fail("the section " + heading_ + " is not supported; state its constraints as rows");
      default: return read_product(fields);
    }
  }

  bool is_row(std::string_view name) const { return by_name_.contains(std::string(name)); }
  bool is_column(std::string_view name) const { return program_.find(std::string(name)).has_value(); }

  // Whether the fields make sense here. That decides between the free and the fixed format, line by line.
  bool fits(const Fields& fields) const {
    const std::size_t size = fields.size();
    if (section_ == Section::rows || section_ == Section::user_cuts)
      return (size == 2 && fields[0].size() == 1) || ranks_objective(fields);
    if (section_ == Section::bounds)
      return size >= 2 && size <= 4 && fields[0].size() == 2 &&
             (is_column(fields[size - 1]) || (size > 2 && is_column(fields[size - 2])));
    if (size < 2 || size > 5 || !number_in(fields.back())) return size == 3 && fields[1] == "'MARKER'";
    if (section_ >= Section::indicators) return size == (section_ == Section::indicators ? 4 : 3);
    return (size % 2 == 1 || section_ != Section::columns) && is_row(fields[size - 2]) &&
           (size < 4 || is_row(fields[size - 4]));
  }

  void require(bool well_formed, const std::string& form) const {
    if (!well_formed) scanner_.fail("a line of " + heading_ + " must be " + form);
  }

  Decimal number(std::string_view field) const {
    std::optional<Decimal> value = number_in(field);
    if (!value) scanner_.fail("expected a number, found " + in_quotes(field));
    return std::move(*value);
  }

  // Some write "Inf" for 1e30.
  Decimal side(std::string_view field) const {
    const std::string word = in_lower_case(field.substr(input::is_sign(field.front()) ? 1 : 0));
    if (word != "inf" && word != "infinity") return number(field);
    return {power_of_ten(kLargestExponent) * (field.front() == '-' ? -1 : 1)};
  }

  std::size_t row_named(std::string_view name) const {
    const auto found = by_name_.find(std::string(name));
    if (found == by_name_.end()) scanner_.fail("ROWS has no row " + in_quotes(name));
    return found->second;
  }

  ColumnId column_named(std::string_view name) { return program_.find_or_add(std::string(name), scanner_); }

  void read_setting(std::string_view field) {
    if (section_ == Section::objective_name) {
      objective_name_ = field;
      return;
    }
    const std::string word = in_lower_case(field);
    require(word.starts_with("min") || word.starts_with("max"), "MIN or MAX");
    goal_ = word.starts_with("max") ? Goal::maximise : Goal::minimise;
  }

  // Gurobi and CPLEX give each of several objectives a priority, a weight and two tolerances after its name.
  static bool ranks_objective(const Fields& fields) {
    const auto is_number = [](std::string_view field) { return number_in(field).has_value(); };
    return fields.size() == 6 && in_lower_case(fields[0]) == "n" &&
           std::all_of(fields.begin() + 2, fields.end(), is_number);
  }

  void read_row(const Fields& fields) {
    const int type = input::lower_case(fields[0].front());
    if (ranks_objective(fields)) {
      ranked_.push_back(
          {drafts_.size(),
           {scanner_.line(), {}, number(fields[2]), number(fields[3]), number(fields[4]), number(fields[5])}});
    }
    require((fields.size() == 2 || ranks_objective(fields)) && fields[0].size() == 1 && input::is_one_of(type, "nlge"),
            "N, L, G or E, and a name");
    if (!by_name_.emplace(fields[1], drafts_.size()).second)
      scanner_.fail("two rows are named " + in_quotes(fields[1]));
    if (type == 'n' && !objective_ && objective_name_.value_or(std::string(fields[1])) == fields[1])
      objective_ = drafts_.size();
    Draft& draft = drafts_.emplace_back();
    draft.type = section_ == Section::user_cuts ? 'n' : static_cast<char>(type);
    draft.row.line = scanner_.line();
    if (scanner_.quotes()) draft.row.text = std::string(fields[1]) + ": ";
  }

  void read_column(const Fields& fields) {
    if (fields.size() >= 3 && fields[fields.size() - 2] == "'MARKER'") {
      require(fields.back() == "'INTORG'" || fields.back() == "'INTEND'",
              "marked 'INTORG' or 'INTEND'; give sets in a section SOS");
      marked_ = fields.back() == "'INTORG'";
      return;
    }
    require(fields.size() == 3 || fields.size() == 5, "a column, and one or two pairs of a row and a number");
    const ColumnId id = column_named(fields[0]);
    if (marked_) program_.columns[id].integer = true;
    for (std::size_t pair = 1; pair < fields.size(); pair += 2) {
      const std::size_t row = row_named(fields[pair]);
      if (has_entry(row, id)) {
        scanner_.fail(in_quotes(fields[0]) + " has two entries in the row " + in_quotes(fields[pair]) +
                      ", which solvers read in different ways; give it one");
      }
      drafts_[row].row.entries.push_back({number(fields[pair + 1]), id});
      if (lines_.maximise_comment() > 0) pulp_version_.note_number(fields[pair + 1]);
    }
  }

  // Nearly all files give each column in one piece, so that a row's columns rise. Only other rows need an index.
  bool has_entry(std::size_t row, ColumnId column) {
    const std::vector<Entry>& entries = drafts_[row].row.entries;
    if ((entries.empty() || entries.back().column < column) && !unsorted_rows_.contains(row)) return false;
    std::set<ColumnId>& columns = unsorted_rows_[row];
    if (columns.empty()) {
      for (const Entry& entry : entries) columns.insert(entry.column);
    }
    return !columns.insert(column).second;
  }

  // Some solvers read only the first set of a section, and others all.
  void note_set(std::string_view set) {
    if (set.empty()) return;
    const std::string& first = first_sets_.try_emplace(section_, set).first->second;
    if (first != set) {
      scanner_.fail(in_quotes(set) + " is a second set in " + heading_ + ", which solvers read in different ways; " +
                    "delete it, or name it " + in_quotes(first) + " too");
    }
  }

  void read_sides(const Fields& fields, std::optional<Decimal> Draft::*member) {
    require(fields.size() >= 2 && fields.size() <= 5, "a set, and one or two pairs of a row and a number");
    if (fields.size() % 2 == 1) note_set(fields[0]);
    for (std::size_t pair = fields.size() % 2; pair < fields.size(); pair += 2) {
      std::optional<Decimal>& stored = drafts_[row_named(fields[pair])].*member;
      const Decimal value = side(fields[pair + 1]);
      if (stored && stored != value)
        scanner_.fail("the row " + in_quotes(fields[pair]) + " has two values in " + heading_);
      stored = value;
    }
  }

  void read_bound(const Fields& fields) {
    const std::string type = in_lower_case(fields[0]);
    const bool bare = !Bounds::takes_value(type);
    const std::size_t size = fields.size();
    require(size >= (bare ? 2 : 3) && size <= 4, "a type, a set, a column and, for most types, a number");
    const bool has_value =
        !bare || size == 4 || (size == 3 && is_column(fields[1]) && !is_column(fields[2]) && number_in(fields[2]));
    const std::size_t place = size - (has_value ? 2 : 1);
    if (place == 2) note_set(fields[1]);
    bounds_.set(type, column_named(fields[place]), bare ? Decimal() : side(fields.back()));
  }

  void read_indicator(const Fields& fields) {
    const std::string type = in_lower_case(fields[0]);  // if, if and only if, or only if
    require(fields.size() == 4 && (type == "if" || type == "ff" || type == "oi") &&
                (number(fields[3]) == Decimal{0} || number(fields[3]) == Decimal{1}),
            "IF, FF or OI, a row, a column, and 0 or 1");
    std::optional<integer_program::Indicator>& indicator = drafts_[row_named(fields[1])].row.indicator;
    if (indicator) scanner_.fail("the row " + in_quotes(fields[1]) + " has two indicators");
    indicator = {column_named(fields[2]), number(fields[3]) == Decimal{1}, type != "oi", type != "if"};
  }

  // A set starts with "S1" or "S2", which a name and a priority may follow. Each member is "column weight" or
  // "column:weight", after the name of the set or without it.
  void read_set_line(Fields fields) {
    if (const std::size_t colon = fields.back().rfind(':'); colon != std::string_view::npos) {
      const std::string_view both = fields.back();
      if (is_column(both.substr(0, colon))) {
        fields.back() = both.substr(0, colon);
        fields.push_back(both.substr(colon + 1));
      }
    }
    const std::size_t size = fields.size();
    const bool is_in_set = size == 3 && !sets_.empty() && fields[0] == sets_.back().first;
    const bool has_column = (size == 2 || size == 3) && is_column(fields[size - 2]);
    const bool is_member = !sets_.empty() && (is_in_set || has_column) && number_in(fields.back());
    const std::string type = in_lower_case(fields[0]);
    require(is_member ? has_column && (size == 2 || is_in_set) : (type == "s1" || type == "s2") && size <= 4,
            "S1 or S2 and a name, or else a known column of that set and its weight");
    if (is_member)
      return sets_.back().second.entries.push_back({number(fields.back()), column_named(fields[size - 2])});
    const std::size_t name = size > 2 && fields[1] == "SOS" ? 2 : 1;
    sets_.emplace_back(name < size ? fields[name] : "",
                       integer_program::Row{.line = scanner_.line(), .set_type = type == "s1" ? 1U : 2U});
  }

  // The objective holds half of x'Qx, and QUADOBJ gives one triangle of Q.
  void read_product(const Fields& fields) {
    require(fields.size() == 3, "two columns and a number");
    Entry entry{number(fields[2]), column_named(fields[0]), column_named(fields[1])};
    if (section_ == Section::row_matrix) {
      if (!matrix_row_) scanner_.fail("QCMATRIX must name its row");
      return drafts_[*matrix_row_].row.entries.push_back(std::move(entry));
    }
    if (section_ == Section::matrix || entry.column == entry.second)
      entry.coefficient = entry.coefficient * Decimal{5, 1};
    program_.objective.push_back(std::move(entry));
  }

  void finish_objective() {
    if (objective_name_ && !objective_)
      scanner_.fail("OBJNAME names " + in_quotes(*objective_name_) + ", but ROWS has no such N row");
    if (objective_ && ranked_.empty()) {
      const Draft& draft = drafts_[*objective_];
      program_.objective.insert(program_.objective.end(), draft.row.entries.begin(), draft.row.entries.end());
      program_.objective.push_back({-draft.right_side.value_or(Decimal())});
    }
    const std::uint64_t comment = lines_.maximise_comment();
    program_.goal = goal_.value_or(comment > 0 ? Goal::maximise : Goal::minimise);
    if (!ranked_.empty()) return finish_ranked_objectives();
    if (goal_ || comment == 0 || !pulp_version_.negates(scanner_, comment)) return;
    for (Entry& entry : program_.objective) entry.coefficient = -entry.coefficient;
  }

  void finish_ranked_objectives() {
    if (objective_ != ranked_.front().first)
      scanner_.fail_at(ranked_.front().second.line,
                       "this objective has a priority, but the first has none; give it one too");
    std::vector<integer_program::RankedObjective> objectives;
    for (auto& [place, objective] : ranked_) {
      objective.entries = drafts_[place].row.entries;
      objective.entries.push_back({-drafts_[place].right_side.value_or(Decimal())});
      objectives.push_back(std::move(objective));
    }
    set_objectives(std::move(objectives), program_, scanner_);
  }

  void finish_rows() {
    for (Draft& draft : drafts_) {
      if (draft.type == 'n') continue;
      integer_program::Row& row = program_.rows.emplace_back(std::move(draft.row));
      const Decimal right_side = draft.right_side.value_or(Decimal());
      row.sides = draft.leeway();
      if (row.sides.lower) *row.sides.lower += right_side;
      if (row.sides.upper) *row.sides.upper += right_side;
      if (scanner_.quotes()) row.text += text_of(row, program_);
      if (!draft.range) continue;
      // The sum of two rounded numbers would hide their errors.
      row.sides = draft.leeway();
      row.entries.push_back({-right_side});
    }
    drafts_ = std::vector<Draft>();
    for (auto& [name, set] : sets_) {
      if (scanner_.quotes()) set.text = (name.empty() ? "" : name + ": ") + text_of(set, program_);
      program_.rows.push_back(std::move(set));
    }
  }

  input::Scanner& scanner_;
  Lines lines_{scanner_};
  integer_program::Program program_;
  Bounds bounds_{program_, scanner_};
  PulpVersion pulp_version_;
  Section section_ = Section::name;
  std::string heading_;
  std::map<Section, std::string> first_sets_;
  std::optional<Goal> goal_;
  std::optional<std::string> objective_name_;
  std::vector<Draft> drafts_;
  std::unordered_map<std::string, std::size_t> by_name_;  // these three are places in drafts_
  std::optional<std::size_t> objective_;
  std::optional<std::size_t> matrix_row_;
  std::map<std::size_t, std::set<ColumnId>> unsorted_rows_;                       // their columns
  std::vector<std::pair<std::string, integer_program::Row>> sets_;                // with their names
  std::vector<std::pair<std::size_t, integer_program::RankedObjective>> ranked_;  // with their places in drafts_
  bool marked_ = false;
};

}  // namespace

input::Document read(input::Scanner& scanner, input::Transcript* transcript) {
  return Reader(scanner).read(transcript);
}

}  // namespace ratchet::mps
