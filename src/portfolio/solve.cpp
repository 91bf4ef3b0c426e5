#include "portfolio/solve.hpp"

#include <sstream>

#include "portfolio/sweep_start.hpp"
#include "portfolio/worker_threads.hpp"
#include "presolve/presolve.hpp"
#include "presolve/top.hpp"

namespace ratchet {
namespace {

std::string describe(const Model& model) {
  std::ostringstream text;
  text << model.variable_count << " variables, " << model.rows.size() << " rows, " << model.rows.literal_count()
       << " literals, " << model.objective.terms.size() << " objective terms";
  return text.str();
}

void search(const Model& model, proof::ModelProof* proof, const Postsolve& postsolve, const SolveOptions& options,
            const SolutionCheck& check, const std::stop_token& stop) {
  Incumbent& incumbent = check.incumbent;
  const auto offer = [&](Candidate best, const std::string& finder) {
    if (check.is_below_top(best.cost)) incumbent.offer(std::move(best.values), finder);
  };
  Exchange exchange(model, offer, proof, &postsolve);
  run_workers(exchange, options, check, stop);
  if (incumbent.rejected() > 0) options.log(std::to_string(incumbent.rejected()) + " candidates failed their check");
}

}  // namespace

// A work limit has the last word, so that it gives the same answer under any time limit that it beats.
std::uint64_t horizon_of(const SolveOptions& options) {
  if (options.work_limit != std::numeric_limits<std::uint64_t>::max() || !options.seconds) return options.work_limit;
  return static_cast<std::uint64_t>(std::clamp(*options.seconds, 0.0, 1e9) * kTicksPerSecond);
}

void solve(const Model& model, const SolveOptions& options, Incumbent& incumbent, const std::stop_token& stop) {
  options.log("model: " + describe(model));
  const AllSettings settings = options.configuration.resolve({});
  const auto& sweep = settings.of<SweepSettings>();
  const auto& presolving = settings.of<PresolveSettings>();
  Random random(options.seed);
  std::shared_ptr<const Assignment> swept;
  if (sweep.enabled && options.start.empty() && model.rows.literal_count() >= sweep.literals) {
    const std::optional<Integer> cost = start_by_sweeps(model, incumbent, random, stop);
    if (stop.stop_requested() || (cost && options.is_good_enough(*cost, model.objective.offset))) return;
    // On a smaller model the strategies soon find a better start.
    if (model.variable_count >= sweep.start_variables) swept = incumbent.solution();
  }
  std::shared_ptr<proof::ModelProof> proof =
      options.proof ? proof::ModelProof::of_formula(*options.proof, model) : nullptr;
  std::optional<Top> top = presolving.split_top ? Top::split_from(model, proof.get()) : std::nullopt;
  if (top) proof = top->proof;
  const Model& searched = top ? top->rest : model;
  const SolutionCheck check{incumbent, model.rows.literal_count(), top ? std::optional(top->cost) : std::nullopt};
  SolveOptions rest = options;
  if (top && model.objective.terms.empty()) rest.target = 0;
  if (!is_worth_presolving(searched, presolving)) {
    if (swept) rest.start = true_literals(*swept, model.variable_count);
    return search(searched, proof.get(), Postsolve(), rest, check, stop);
  }

  std::optional<Presolved> presolved = presolve(searched, presolving, std::move(proof));
  top.reset();
  if (!presolved) return incumbent.refute();
  if (stop.stop_requested()) return;
  if (!presolved->remove_auxiliaries(presolving)) return incumbent.refute();
  options.log("presolved: " + describe(presolved->model));

  rest.start = presolved->postsolve.push_forward(options.start);
  if (swept) rest.start = carry_over(*swept, *presolved, random, stop);
  rest.memory_limit -= std::min(rest.memory_limit, ModelSize(model).model_bytes());
  search(presolved->model, presolved->proof.get(), presolved->postsolve, rest, check, stop);
}

}  // namespace ratchet
