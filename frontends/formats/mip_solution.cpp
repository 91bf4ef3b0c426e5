#include "formats/mip_solution.hpp"

#include <algorithm>
#include <array>

#include "problem/fraction.hpp"

namespace ratchet::formats {
namespace {

using input::Scanner;
using Words = std::vector<std::string>;

constexpr std::size_t kLongestLine = 2 * input::kLongestName + input::kMostDigits;

class MipReader {
 public:
  explicit MipReader(Scanner& scanner) : scanner_(scanner) {}

  std::optional<MipSolution> read() && {
    scanner_.skip_spaces();
    if (scanner_.is_next("model status")) {
      read_highs();
    } else if (scanner_.is_next("solution status:") || scanner_.is_next("objective value:") ||
               scanner_.is_next("=obj=") || scanner_.is_next("=infeas=")) {
      read_scip();
    } else if (scanner_.is_next("# objective value") || scanner_.is_next("# solution for model") ||
               scanner_.is_next("# mip start")) {
      read_gurobi();
    } else if (is_cbc()) {
      read_cbc();
    } else {
      return std::nullopt;
    }
    if (solution_.status != "UNSATISFIABLE" && !solution_.has_values) solution_.status = "UNKNOWN";
    return std::move(solution_);
  }

 private:
  std::size_t line_length() {
    std::size_t length = 0;
    return scanner_.reach(0, [&](int byte) { return !input::is_line_end(byte) && length++ < kLongestLine; });
  }

  // It takes the next line that is not blank, and returns false at the end.
  bool advance() {
    words_.clear();
    if (scanner_.skip_spaces() == Scanner::kEnd) return false;
    line_ = input::in_lower_case(scanner_.view(0, line_length()));
    if (line_.size() >= kLongestLine) scanner_.fail("this line is too long for a name and a value");
    while (!scanner_.at_line_end()) {
      const std::size_t length = scanner_.reach(0, [](int byte) { return !input::is_space(byte); });
      words_.emplace_back(scanner_.view(0, length));
      scanner_.advance(length);
    }
    return true;
  }

  bool says(std::string_view text) const { return line_.find(text) != std::string::npos; }

  void take_value(std::size_t name) {
    const std::optional<Decimal> value = name + 1 < words_.size() ? Decimal::parse(words_[name + 1]) : std::nullopt;
    if (!value) scanner_.fail("expected a variable's name and its value");
    solution_.values.push_back({words_[name], *value, scanner_.line()});
  }

  void take_status() {
    if (says("optimal")) solution_.status = "OPTIMUM FOUND";
    if (says("infeasible") && !says("unbounded")) solution_.status = "UNSATISFIABLE";
  }

  // A negative count of columns stands for those that are not 0.
  void read_highs() {
    while (advance() && !line_.starts_with("# primal solution values")) take_status();
    while (advance() && !line_.starts_with("# dual") && !line_.starts_with("# columns")) continue;
    if (words_.empty() || !line_.starts_with("# columns")) return;
    const std::optional<Integer> count = words_.size() > 2 ? Integer::parse(words_[2]) : std::nullopt;
    if (!count) scanner_.fail("expected the number of columns");
    solution_.has_values = true;
    solution_.omits_zeros = *count <= 0;
    for (Integer left = absolute(*count); left > 0; left -= 1) {
      if (!advance()) scanner_.fail_cut_off(scanner_.line(), "the last column");
      take_value(0);
    }
  }

  void read_scip() {
    solution_.omits_zeros = true;
    while (advance()) {
      if (line_.starts_with("solution status:")) {
        take_status();
      } else if (line_.starts_with("objective value:") || line_.starts_with("=obj=")) {
        solution_.has_values = true;
      } else if (line_.starts_with("=infeas=")) {
        solution_.status = "UNSATISFIABLE";
      } else if (!line_.starts_with("no solution available")) {
        take_value(0);
      }
    }
  }

  void read_gurobi() {
    solution_.has_values = true;
    while (advance()) {
      if (!line_.starts_with('#')) take_value(0);
    }
  }

  bool is_cbc() {
    constexpr std::array kVerdicts{"optimal", "stopped on", "infeasible", "integer infeasible", "unbounded"};
    return std::ranges::any_of(kVerdicts, [this](const char* verdict) { return scanner_.is_next(verdict); }) &&
           scanner_.view(0, line_length()).find("- objective value") != std::string_view::npos;
  }

  // A line is an index, a name, a value and a reduced cost. Rows may come first, and then the indices begin anew.
  void read_cbc() {
    advance();
    take_status();
    if (says("infeasible") || says("no integer solution") || says("unbounded")) return;
    solution_.has_values = solution_.omits_zeros = true;
    for (std::optional<Integer> last; advance();) {
      const std::size_t first = words_.front() == "**" && words_.size() > 1 ? 1 : 0;
      const std::optional<Integer> index = Integer::parse(words_[first]);
      if (!index) scanner_.fail("expected a variable's index, name and value");
      if (index <= std::exchange(last, index)) solution_.values.clear();
      take_value(first + 1);
    }
  }

  Scanner& scanner_;
  MipSolution solution_;
  std::string line_;  // in lower case
  Words words_;
};

}  // namespace

std::optional<MipSolution> read_mip_solution(Scanner& scanner) { return MipReader(scanner).read(); }

}  // namespace ratchet::formats
