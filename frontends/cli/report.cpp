#include "cli/report.hpp"

#include <array>

#include "api/access.hpp"
#include "cli/json.hpp"

namespace ratchet::cli {
namespace {

// In a string, because many readers round numbers past 2^53.
std::string exact(const std::optional<Number>& number) { return number ? json_string(number->to_string()) : "null"; }

std::string object(std::initializer_list<std::pair<const char*, std::string>> fields, const char* space = " ") {
  std::string text = "{";
  for (const auto& [name, value] : fields) {
    text.append(text.size() > 1 ? "," : "").append(space).append(json_string(name)).append(": ").append(value);
  }
  return text.append(space, 1).append("}");
}

std::string list(const std::vector<std::string>& items) {
  std::string text = "[";
  for (const std::string& item : items) text.append(text.size() > 1 ? ",\n    " : "\n    ").append(item);
  return text.append(items.empty() ? "]" : "\n  ]");
}

std::vector<std::string> engines_of(const CompetitionAnswer& answer) {
  if (!answer.result()) return {};
  std::vector<std::string> engines;
  for (const EngineReport& engine : answer.result()->engines()) {
    engines.push_back(object({{"name", json_string(engine.name)},
                              {"worker", std::to_string(engine.worker)},
                              {"ticks", std::to_string(engine.ticks)},
                              {"improvements", std::to_string(engine.improvements)},
                              {"details", json_string(engine.details)}}));
  }
  return engines;
}

}  // namespace

void Report::note_warning(const std::string& text) { warnings_.push_back(json_string(text)); }

void Report::note_improvement(double seconds, const CompetitionAnswer& answer) {
  improvements_.push_back(object({{"seconds", std::to_string(seconds)},
                                  {"cost", exact(answer.cost())},
                                  {"engine", json_string(Access::data_of(*answer.result()).outcome.finder)}}));
}

void Report::note_bound(double seconds, const Number& bound) {
  bounds_.push_back(object({{"seconds", std::to_string(seconds)}, {"bound", exact(bound)}}));
}

Report::Report(const Arguments& arguments) : arguments_(arguments) {
  if (!arguments.json_to_standard_output) file_.emplace(arguments.json_path);
}

void Report::write(double seconds, const CompetitionAnswer& answer, std::ostream& standard_output) const {
  constexpr std::array kGoals{"minimise", "maximise", "decide"};
  const std::optional<Result>& result = answer.result();
  const Goal goal = result ? Access::data_of(*result).units.goal : Goal::decide;
  const bool bounded = goal != Goal::decide && result->status() != Status::unsatisfiable;
  const std::string text = object({{"version", "1"},
                                   {"solver", json_string("ratchet " RATCHET_VERSION)},
                                   {"instance", json_string(arguments_.path)},
                                   {"preset", json_string(arguments_.options.preset)},
                                   {"seed", std::to_string(arguments_.options.seed)},
                                   {"threads", std::to_string(arguments_.options.threads)},
                                   {"goal", result ? json_string(kGoals.at(static_cast<std::size_t>(goal))) : "null"},
                                   {"status", json_string(answer.status())},
                                   {"cost", exact(answer.cost())},
                                   {"bound", exact(bounded ? std::optional(result->bound()) : std::nullopt)},
                                   {"seconds", std::to_string(seconds)},
                                   {"warnings", list(warnings_)},
                                   {"improvements", list(improvements_)},
                                   {"bounds", list(bounds_)},
                                   {"engines", list(engines_of(answer))}},
                                  "\n  ");
  const auto put = [&](std::ostream& out) { out << text << std::endl; };
  file_ ? file_->replace(put) : put(standard_output);
}

}  // namespace ratchet::cli
