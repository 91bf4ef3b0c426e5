#include "cli/report.hpp"

#include <array>
#include <cmath>
#include <fstream>
#include <nlohmann/json.hpp>

#include "api/access.hpp"
#include "cli/standing.hpp"

namespace ratchet::cli {
namespace {

using Json = nlohmann::ordered_json;

// In a string, because many readers round numbers past 2^53.
Json exact(const std::optional<Number>& number) { return number ? Json(number->to_string()) : Json(); }

std::vector<Number> costs_of(const CompetitionAnswer& answer) {
  return answer.cost() ? answer.result()->costs() : std::vector<Number>();
}

Json first_of(const std::vector<Number>& costs) { return costs.empty() ? Json() : exact(costs.front()); }

Json all_of(const std::vector<Number>& costs) {
  Json all;
  for (const Number& cost : costs) all.push_back(exact(cost));
  return all;
}

Json name_of(Goal goal) { return std::array{"minimise", "maximise", "decide"}.at(static_cast<std::size_t>(goal)); }

Json size_of(const CompetitionAnswer& answer) {
  if (!answer.result()) return {};
  const auto& [variables, constraints, literals, objective_terms] = answer.result()->size();
  return {{"variables", variables},
          {"constraints", constraints},
          {"literals", literals},
          {"objective_terms", objective_terms}};
}

double to_microseconds(double seconds) { return std::round(seconds * 1e6) / 1e6; }

Json engines_of(const CompetitionAnswer& answer) {
  Json engines = Json::array();
  if (!answer.result()) return engines;
  for (const EngineReport& engine : answer.result()->engines()) {
    engines.push_back({{"name", engine.name},
                       {"worker", engine.worker},
                       {"ticks", engine.ticks},
                       {"improvements", engine.improvements},
                       {"details", engine.details}});
  }
  return engines;
}

// As pairs, since an object would look for each name among all before it.
Json ray_of(const Access::ResultData& result) {
  Json ray = Json::array();
  for (std::size_t place = 0; place < result.ray.size(); ++place) {
    if (result.ray[place] != 0)
      ray.push_back({{"name", result.names->integers[place].name}, {"change", result.ray[place].to_string()}});
  }
  return ray;
}

// Returns true or throws.
bool require_report(const Destination& file) {
  const Json report = Json::parse(std::ifstream(file.path), nullptr, false);
  const bool has_fields = report.contains("version") && report.contains("status") && report.contains("solver");
  if (has_fields && report["solver"].is_string() && report["solver"].get<std::string>().starts_with("ratchet "))
    return true;
  file.refuse("it holds something other than a report of Ratchet");
}

}  // namespace

void Report::note_objectives(const Instance& instance) {
  goals_ = {instance.units.goal};
  for (const StatedObjective& further : instance.further.list) goals_.push_back(further.units.goal);
}

void Report::note_improvement(double seconds, const CompetitionAnswer& answer) {
  improvements_.push_back({seconds, costs_of(answer), Access::data_of(*answer.result()).outcome.finder});
}

Report::Report(const Arguments& arguments, Patience& patience) : arguments_(arguments) {
  if (arguments.json_to_standard_output) return;
  file_.emplace(arguments.json_path, patience);
  file_->remove([&] { return require_report(file_->destination()); });
}

void Report::remove_stale(const std::string& name, Patience& patience) {
  try {
    OutputFile file(name, patience);
    file.remove([&] { return require_report(file.destination()); });
  } catch (const std::runtime_error&) {  // the run's own error is the one to tell
  }
}

void Report::write(double seconds, const CompetitionAnswer& answer, StopReason reason, std::ostream& standard_output) {
  const std::optional<Result>& result = answer.result();
  const std::optional<double> gap = answer.cost() ? result->gap() : std::nullopt;
  Json report{{"version", 1},
              {"solver", "ratchet " RATCHET_VERSION},
              {"instance", arguments_.path},
              {"preset", arguments_.options.preset},
              {"seed", arguments_.options.seed},
              {"threads", arguments_.options.threads},
              {"goal", result ? name_of(goals_.front()) : Json()},
              {"status", answer.status()},
              {"cost", exact(answer.cost())},
              {"bound", exact(answer.bound())},
              {"gap", gap ? Json(*gap) : Json()},
              {"stopped_by", words_for(reason).name},
              {"size", size_of(answer)},
              {"seconds", to_microseconds(seconds)},
              {"warnings", warnings_},
              {"improvements", Json::array()},
              {"bounds", Json::array()},
              {"engines", engines_of(answer)}};
  if (answer.stated_status() == Status::unbounded) report["ray"] = ray_of(Access::data_of(*result));
  if (goals_.size() > 1) {
    for (const Goal goal : goals_) report["goals"].push_back(name_of(goal));
    report["costs"] = all_of(costs_of(answer));
  }
  for (const auto& [time, costs, engine] : improvements_) {
    report["improvements"].push_back(
        {{"seconds", to_microseconds(time)}, {"cost", first_of(costs)}, {"engine", engine}});
    if (goals_.size() > 1) report["improvements"].back()["costs"] = all_of(costs);
  }
  for (const auto& [time, bound] : bounds_) {
    report["bounds"].push_back({{"seconds", to_microseconds(time)}, {"bound", exact(bound)}});
  }
  const std::string text = report.dump(2, ' ', false, Json::error_handler_t::replace);  // a name may be any bytes
  const auto put = [&](std::ostream& out) { out << text << std::endl; };
  if (!file_) return put(standard_output);
  file_->write(put, [&] { return require_report(file_->destination()); });
  file_->close();
}

}  // namespace ratchet::cli
