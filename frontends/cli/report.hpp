#pragma once

#include <vector>

#include "cli/arguments.hpp"
#include "cli/competition_answer.hpp"
#include "cli/output_file.hpp"

namespace ratchet::cli {

// The JSON report. Users keep these files, so a field is never removed or changed without a new version.
class Report {
 public:
  // Removes the report of an earlier run now, so that it cannot be taken for this run's however that ends. Throws
  // std::runtime_error if the file holds anything else.
  Report(const Arguments& arguments, Patience& patience);

  static void remove_stale(const std::string& name, Patience& patience);  // for a run that fails sooner; never throws

  void note_objectives(const Instance& instance);
  void note_warning(const std::string& text) { warnings_.push_back(text); }
  void note_improvement(double seconds, const CompetitionAnswer& answer);
  void note_bound(double seconds, const Number& bound) { bounds_.emplace_back(seconds, bound); }

  void write(double seconds, const CompetitionAnswer& answer, StopReason reason,
             std::ostream& standard_output);  // throws std::runtime_error

 private:
  struct Improvement {
    double seconds;
    std::vector<Number> costs;  // none without an objective
    std::string engine;
  };

  const Arguments& arguments_;
  std::optional<OutputFile> file_;
  std::vector<Goal> goals_;  // by objective, once the instance is read
  std::vector<std::string> warnings_;
  std::vector<Improvement> improvements_;
  std::vector<std::pair<double, Number>> bounds_;  // each after its seconds
};

}  // namespace ratchet::cli
