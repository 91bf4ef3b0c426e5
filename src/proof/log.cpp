#include "proof/log.hpp"

#include <algorithm>
#include <utility>

namespace ratchet::proof {
namespace {

constexpr std::size_t kChunkSize = 1U << 16U;
constexpr std::string_view kHeader = "pseudo-Boolean proof version 3.0\n";
constexpr std::string_view kBeforeConclusion = "output NONE;\nconclusion ";
constexpr std::string_view kAfterConclusion = ";\nend pseudo-Boolean proof;\n";

}  // namespace

Log::Log(const std::filesystem::path& path, Formula formula)
    : formula_(std::move(formula)), output_(path), next_variable_(formula_.names.size()), last_id_(trivial()) {
  buffer_.reserve(kChunkSize);
  buffer_.append(kHeader).append("f ").append(std::to_string(trivial() - 1)).append(";\nrup >= 0;\n");
}

// It allocates nothing, so no step is ever half written.
Id Log::append(std::string_view step, std::uint32_t id_count) {
  if (drops_steps_) return trivial();
  if (buffer_.size() + step.size() > kChunkSize) {
    output_.write(buffer_);
    buffer_.clear();
  }
  if (step.size() > kChunkSize) {
    output_.write(step);
  } else {
    buffer_ += step;
  }
  return last_id_ += id_count;
}

Id Log::add(std::string_view step, std::uint32_t id_count) {
  const std::scoped_lock lock(mutex_);
  return append(step, id_count);
}

void Log::refute() {
  const std::scoped_lock lock(mutex_);
  if (contradiction_ == kNoId) contradiction_ = append("rup >= 1;\n", 1);
}

std::shared_ptr<LowerBound> Log::new_lower_bound(Id first, const Integer& value) {
  const std::scoped_lock lock(mutex_);
  return bounds_.emplace_back(std::make_shared<LowerBound>(first, value));
}

// "obji" restricts the proof to cheaper solutions, and the checker then lets it conclude no bound above that cost. The
// earlier bounds stay, because VeriPB 3.0.2 can corrupt its watches while it checks the deletion of one.
Log::CostBound Log::bound_by(const Integer& cost) {
  if (!formula_.has_objective) {
    // Every solution costs 0. Once the search has one, nothing below its cost follows, and nothing more is needed.
    const std::scoped_lock lock(mutex_);
    drops_steps_ = drops_steps_ || cost <= 0;
    return {trivial(), std::min(cost, Integer(1))};
  }
  const std::scoped_lock lock(cost_mutex_);
  if (!cost_bound_ || cost < cost_bound_->cost) cost_bound_ = {add("obji " + cost.to_string() + ";\n"), cost};
  return *cost_bound_;
}

Id Log::sum_best_bound() {
  if (bounds_.empty()) return trivial();
  std::string step = "pol " + std::to_string(trivial());
  for (const auto& [constraint, factor] : highest(bounds_).summands()) {
    step.append(" ").append(std::to_string(constraint));
    append_number(step, factor);
    step += " * +";
  }
  return append(step += ";\n", 1);
}

// The solution is given here alone, where the checker holds it against the formula and nothing else. So no value is
// needed for the variables that the proof adds, and presolve may have cut the solution off.
std::string Log::conclusion_of(const Claim& claim) {
  // A decision problem is also refuted by a lower bound above 0.
  if (claim.unsatisfiable && contradiction_ == kNoId) contradiction_ = sum_best_bound();
  const std::string contradiction = std::to_string(contradiction_);
  if (claim.unsatisfiable)
    return formula_.has_objective ? "BOUNDS INF : " + contradiction + " INF" : "UNSAT : " + contradiction;
  std::string text = claim.solution != nullptr ? "SAT" : "NONE";
  if (formula_.has_objective) {
    text = "BOUNDS " + claim.lower_bound.to_string();
    text.append(" : ").append(contradiction_ != kNoId ? contradiction : std::to_string(sum_best_bound()));
    text.append(" ").append(claim.solution != nullptr ? claim.cost.to_string() : "INF");
  }
  if (claim.solution == nullptr) return text;
  text += " :";
  for (Var var = 0; var < claim.solution->size(); ++var) formula_.names.append(text, claim.solution->true_literal(var));
  // The checker takes an empty list for no solution.
  if (formula_.has_one || claim.solution->size() == 0) formula_.names.append(text, Lit(claim.solution->size()));
  return text;
}

std::string Log::conclude(const Claim& claim) {
  output_.stop_waiting();  // a worker may hold the lock while it waits for a pipe
  const std::scoped_lock lock(mutex_);
  const std::string conclusion = conclusion_of(claim);
  drops_steps_ = false;
  for (const std::string_view part : {kBeforeConclusion, std::string_view(conclusion), kAfterConclusion})
    append(part, 0);
  drops_steps_ = true;
  output_.write(buffer_);
  output_.close();
  return output_.error();
}

std::string conclude_nothing(const std::filesystem::path& path) {
  Output output(path);
  output.stop_waiting();
  output.write(std::string(kHeader).append(kBeforeConclusion).append("NONE").append(kAfterConclusion));
  output.close();
  return output.error();
}

}  // namespace ratchet::proof
