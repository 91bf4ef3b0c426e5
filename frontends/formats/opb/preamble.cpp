#include "formats/opb/preamble.hpp"

#include "problem/floats.hpp"
#include "problem/names.hpp"

namespace ratchet::opb {
namespace {

using input::Scanner;

// The number after the label, anywhere in the rest of the line.
std::optional<input::DeclaredCount> find_count(Scanner& scanner, std::string_view label, const char* things) {
  const std::size_t place = input::in_lower_case(scanner.view(0, scanner.end_of_line(0))).find(label);
  if (place == std::string::npos) return std::nullopt;
  const std::size_t first = scanner.reach(place + label.size(), input::is_blank);
  const std::size_t length = std::min(scanner.reach(first, input::is_digit) - first, input::kMostDigits);
  if (length == 0) return std::nullopt;
  return input::DeclaredCount{scanner.line(), *Integer::parse(scanner.view(first, length)), things};
}

void read_header(Scanner& scanner, Preamble& preamble) {
  preamble.variables = find_count(scanner, "#variable=", "variables");
  if (preamble.variables && preamble.variables->count > kLargestVariableNumber) {
    scanner.fail("the number of variables is above 2147483647");
  }
  preamble.constraints = find_count(scanner, "#constraint=", "constraints");
  preamble.soft_constraints = find_count(scanner, "#soft=", "soft constraints");
  preamble.declares_linear = preamble.constraints && !find_count(scanner, "#product=", "products");
}

// SCIP writes "0.01" or "0.333333333333333", and in its exact mode "1/3".
std::optional<Fraction> fraction_in(std::string_view text) {
  const std::size_t slash = text.find('/');
  const std::optional<Decimal> numerator = Decimal::parse(text.substr(0, slash));
  if (!numerator) return std::nullopt;
  if (slash == std::string_view::npos) {
    const bool is_power_of_ten = numerator->digits == 1 || numerator->digits == -1;  // however small, it is no noise
    return is_power_of_ten ? Fraction(*numerator) : floats::meant_by(*numerator);
  }
  const std::optional<Decimal> denominator = Decimal::parse(text.substr(slash + 1));
  return denominator > Decimal() ? std::optional(Fraction(*numerator) / Fraction(*denominator)) : std::nullopt;
}

// Follows the comments by which SCIP says how it changed the objective.
class RescalingReader {
 public:
  explicit RescalingReader(Scanner& scanner) : scanner_(scanner) {}

  void read_comment() {
    if (take_label("obj. scale")) {
      rescaling_.scale = read_fraction();
      if (rescaling_.scale == Fraction()) fault_line_ = scanner_.line();
    } else if (take_label("obj. offset")) {
      rescaling_.offset = read_fraction();
    } else if (scanner_.is_next("note: new objective")) {
      is_scips_ = false;  // the converter of the competitions' MIPLIB files uses the same labels for the inverse
    }
  }

  Rescaling finish() const {
    if (!is_scips_) return {};
    if (fault_line_) {
      scanner_.fail_at(*fault_line_,
                       "the objective's scale and offset must be numbers, and the scale not 0; correct "
                       "or delete this comment");
    }
    return rescaling_;
  }

 private:
  bool take_label(std::string_view label) {
    return scanner_.take(label) && scanner_.skip_blanks() == ':' && scanner_.take(":");
  }

  Fraction read_fraction() {
    scanner_.skip_blanks();
    const std::size_t length = scanner_.reach(0, [](int byte) { return !input::is_space(byte); });
    const std::optional<Fraction> fraction =
        length > input::kMostDigits ? std::nullopt : fraction_in(scanner_.view(0, length));
    if (!fraction) fault_line_ = scanner_.line();
    return fraction.value_or(Fraction());
  }

  Scanner& scanner_;
  Rescaling rescaling_;
  std::optional<std::uint64_t> fault_line_;
  bool is_scips_ = true;
};

}  // namespace

Units Rescaling::original_of(const Units& written) const {
  if (scale > Fraction()) return {written.goal, written.unit * scale, offset * scale};
  return {written.goal == Goal::minimise ? Goal::maximise : Goal::minimise, written.unit * -scale, offset * scale};
}

Preamble read_preamble(Scanner& scanner) {
  Preamble preamble;
  RescalingReader rescaling(scanner);
  while (scanner.skip_spaces() == '*') {
    scanner.advance();
    if (scanner.skip_blanks() == '#' && !preamble.has_header()) read_header(scanner, preamble);
    if (scanner.take("#aggregation=")) {
      scanner.skip_blanks();
      preamble.is_lexicographic = scanner.is_next("lexico");
    }
    rescaling.read_comment();
    scanner.skip_to_line_end();
  }
  // SCIP writes no header. A file that has one is a competition's, whose costs are those of its objective as it stands.
  if (!preamble.has_header()) preamble.rescaling = rescaling.finish();
  return preamble;
}

}  // namespace ratchet::opb
