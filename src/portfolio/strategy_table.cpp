#include "portfolio/strategy_table.hpp"

#include "portfolio/component_search.hpp"
#include "portfolio/shaving.hpp"
#include "search/buckets/bucket_elimination.hpp"
#include "search/cadical/cadical_search.hpp"
#include "search/core_guided/core_strategy.hpp"
#include "search/lattice/lattice_search.hpp"
#include "search/lns/exact_lns.hpp"
#include "search/lns/mip_lns.hpp"
#include "search/local/annealing/annealing.hpp"
#include "search/local/annealing/tabu_search.hpp"
#include "search/local/covering/covering_search.hpp"
#include "search/local/flips/race.hpp"
#include "search/local/meet_in_the_middle/meet_in_the_middle.hpp"
#include "search/local/partial_colouring/partial_colouring.hpp"
#include "search/local/skeleton/skeleton_search.hpp"
#include "search/mip/opening.hpp"
#include "search/parity/parity_reasoning.hpp"
#include "search/relaxation/branch_and_cut.hpp"
#include "search/relaxation/lp_heuristics.hpp"
#include "search/strategies/first_solution.hpp"
#include "search/strategies/polishing.hpp"
#include "search/strategies/start_values.hpp"
#include "search/strategies/totalizer_search.hpp"
#include "search/symmetry/symmetry_search.hpp"
#include "search/tree/branch_and_bound/branch_and_bound.hpp"
#include "search/tree/cost_network/network_search.hpp"

namespace ratchet {
namespace {

template <class Kind>
constexpr StrategyClass kClass{
    Kind::declare, Kind::applies_to, Kind::bytes,
    [](const Context& context) -> std::unique_ptr<Strategy> { return std::make_unique<Kind>(context); }};

constexpr SizeGate kLinearProgramGate{
    .rows = 100'000, .literals = 3'000'000, .reason = "a larger linear program would not be solved in time"};

using enum ResidentSolver;

// The default mode. The shares are those of an only worker, and of one for heuristics, proving, dividing and
// neighbourhoods.
// clang-format off
constexpr std::array kTable{
    StrategyRow{"start", "making a solution of the start values",
                kClass<StartValues>, plain, Aim::solutions, {1, 1, 1, 1, 1}},
    StrategyRow{"mip", "a MIP solver that opens the search, if mip.first-share asks for one",
                kClass<mip::Opening>, none, Aim::solutions, {1, 1, 1, 1, 1}},
    StrategyRow{"local", "local search with HyDeci, the bandit, DeepOpt and FlipUP",
                kClass<local_search::Race>, none, Aim::solutions, {1, 1, 0.2, 0.1, 0.1}},
    StrategyRow{"first", "conflict-driven search for a first solution",
                kClass<FirstSolution>, plain, Aim::solutions, {0.7, 0.7, 0.2, 0.7, 0.7}},
    StrategyRow{"parity", "Gaussian elimination modulo 2 on equations, and on clauses that spell a parity",
                kClass<parity::ParityReasoning>, plain, Aim::solutions, {0.5, 0, 0.5, 0, 0},
                {.literals = 3'000'000, .reason = "looking for the equations would delay the first solution"}},
    StrategyRow{"cadical", "CaDiCaL for a first solution, if the hard rows have small encodings as clauses",
                kClass<cadical::CadicalSearch>, none, Aim::solutions, {1.5, 0, 1.5, 0, 0.7}},
    StrategyRow{"components", "this whole search on each independent part of the model",
                kClass<ComponentSearch>, none, Aim::proof, {6, 30, 30, 30, 30},
                {.literals = 10'000'000, .reason = "looking for the parts would delay the first solution"}},
    StrategyRow{"cores", "core-guided search",
                kClass<core_guided::CoreStrategy>, bounded, Aim::proof, {0.15, 0.15, 0.4, 0.3, 0.05}},
    StrategyRow{"linear", "linear search",
                kClass<core_guided::LinearSearch>, bounded, Aim::proof, {0.13, 0.08, 0.12, 0.15, 0.03}},
    StrategyRow{"polish", "polishing by short calls that make one objective literal false",
                kClass<Polishing>, plain, Aim::solutions, {0.15, 0, 0.2, 0, 0.3}},
    StrategyRow{"annealing", "annealing by swaps, and by flips that carry the variables they define",
                kClass<annealing::Annealing>, none, Aim::solutions, {0.07, 0.08, 0.03, 0, 0.1}},
    StrategyRow{"skeleton", "annealing in what presolve leaves once the guards of an encoding are fixed",
                kClass<skeleton::SkeletonSearch>, plain, Aim::solutions, {1, 1, 0, 0, 0.5},
                {.literals = 30'000'000, .reason = "each attempt presolves the whole model"}},
    StrategyRow{"tabu", "tabu search, if the objective is a polynomial and nothing constrains it",
                kClass<annealing::TabuSearch>, none, Aim::solutions, {3, 3, 0, 0, 3},
                {.literals = 3'000'000, .reason = "it would build a second copy of what annealing has"}},
    StrategyRow{"covering", "row-weighting search below the best cost, if the model is a set or vertex cover",
                kClass<covering::CoveringSearch>, none, Aim::solutions, {1.5, 2, 0, 0, 1}},
    StrategyRow{"rungs", "partial colouring: doing without one more colour, bin or the like",
                kClass<partial_colouring::PartialColouring>, none, Aim::solutions, {0.7, 1, 0.1, 0, 0.5},
                {.literals = 10'000'000, .reason = "each attempt presolves the whole model"}},
    StrategyRow{"meet-in-the-middle", "meeting in the middle, if the rows are few",
                kClass<meet_in_the_middle::MeetInTheMiddle>, none, Aim::solutions, {0.2, 0.3, 0, 0, 0.3}},
    StrategyRow{"lattice", "branch and cut in a reduced basis of the lattice of a few wide equations",
                kClass<lattice::LatticeSearch>, none, Aim::solutions, {1, 1, 0, 0, 0},
                {.rows = 500, .literals = 50'000, .reason = "every row becomes dense in the new basis"}},
    StrategyRow{"lp", "dives and RINS, guided by the linear relaxation",
                kClass<relaxation::LpHeuristics>, plain, Aim::solutions, {0.2, 0.25, 0, 0, 0.3}, kLinearProgramGate},
    StrategyRow{"branch-and-cut", "exact branch and cut",
                kClass<relaxation::BranchAndCut>, lp_tree, Aim::proof, {0.2, 0.15, 0.3, 0.3, 0.1},
                {.literals = kLinearProgramGate.literals, .reason = kLinearProgramGate.reason}},
    StrategyRow{"branch-and-bound", "branch and bound by colouring or by local cores",
                kClass<branch_and_bound::BranchAndBound>, bound_tree, Aim::proof, {0.1, 0.1, 0.2, 0.2, 0.05},
                {.literals = 1'000'000, .terms = 5'000, .reason = "every node takes a probe for each term"}},
    StrategyRow{"cost-network", "branch and bound by soft arc consistency, on exactly-one groups with costs for pairs",
                kClass<cost_network::NetworkSearch>, network_tree, Aim::proof, {0.1, 0.1, 0.2, 0.2, 0.05},
                {.literals = 3'000'000, .reason = "a larger network would not be searched to its end"}},
    StrategyRow{"network-lns", "large neighbourhood search in that tree, if it is too wide to end",
                kClass<cost_network::NetworkLns>, network_tree, Aim::solutions, {2, 0, 2, 0, 2}},
    StrategyRow{"buckets", "dynamic programming, if the rows link the variables with a low treewidth",
                kClass<buckets::BucketElimination>, none, Aim::proof, {0.05, 0, 0.1, 0, 0},
                {.literals = 300'000, .reason = "its graph has an edge for each two literals of a row"}},
    StrategyRow{"symmetry", "core-guided and linear search with the symmetries broken",
                kClass<symmetry::SymmetrySearch>, symmetric_copy, Aim::proof, {0.05, 0, 0.1, 0, 0},
                {.literals = 300'000, .reason = "each symmetry takes many passes over the model to find"}},
    StrategyRow{"totalizer", "linear search with the cost encoded as a totalizer",
                kClass<TotalizerSearch>, encoded, Aim::proof, {0.15, 0.06, 0.15, 0.1, 0.03},
                {.terms = 250'000, .reason = "more terms leave no clauses for counting them"}},
    StrategyRow{"shaving", "all provers, with a target below the best cost",
                kClass<Shaving>, none, Aim::proof, {0, 0, 0, 0, 0},
                {.literals = 3'000'000, .reason = "each attempt builds its solvers anew"}},
    StrategyRow{"lns", "large neighbourhood search with core-guided and linear search in the subproblems",
                kClass<lns::ExactLns>, plain, Aim::solutions, {0.1, 0.08, 0.1, 0, 0.5}},
    StrategyRow{"mip-lns", "large neighbourhood search with branch and cut in the subproblems",
                kClass<lns::MipLns>, plain, Aim::solutions, {0.1, 0.05, 0.1, 0, 0.5}, kLinearProgramGate},
};
// clang-format on

void declare_gate(ParameterTable& table, const StrategyRow& row, SizeGate& gate) {
  const std::string name(row.name);
  const auto declare_limit = [&](std::uint32_t SizeGate::*limit, const std::string& things) {
    if (row.gate.*limit == SizeGate::kAny) return;
    table.count(gate.*limit, name + ".most-" + things, row.gate.*limit, 0, SizeGate::kAny,
                "with more " + things + ", " + name + " is left out: " + std::string(row.gate.reason));
  };
  declare_limit(&SizeGate::rows, "rows");
  declare_limit(&SizeGate::literals, "literals");
  declare_limit(&SizeGate::terms, "terms");
}

}  // namespace

std::span<const StrategyRow> strategy_table() { return kTable; }

// Cores, cuts at the root and dives do not divide, so the fastest way through each is a worker that does little else.
// A proof waits for the optimal solution about as often as for the refutation, so a third of the workers seek that.
WorkerTask task_of_worker(std::uint32_t worker, std::uint32_t workers) {
  using enum WorkerRole;
  constexpr auto kFirst = std::to_array<WorkerTask>({{heuristic}, {proving}});
  constexpr auto kFurther = std::to_array<WorkerTask>({{dividing, "branch-and-cut"},
                                                       {heuristic, "lp"},
                                                       {dividing, "cores"},
                                                       {neighbourhoods},
                                                       {proving, "symmetry"},
                                                       {dividing, "shaving"},
                                                       {heuristic, "local"},
                                                       {dividing, "totalizer"},
                                                       {dividing, "branch-and-bound"},
                                                       {heuristic, "annealing"},
                                                       {dividing, "linear"},
                                                       {dividing}});
  if (workers == 1) return {only};
  WorkerTask task =
      worker < kFirst.size() ? kFirst.at(worker) : kFurther.at((worker - kFirst.size()) % kFurther.size());
  // A cost that stands still may not be optimal, so a team with enough provers spares some workers the proof.
  task.is_spared_proof = workers > kFirst.size() && (task.role == heuristic || task.role == neighbourhoods);
  return task;
}

bool Lineup::admits(const StrategyRow& row, const Context& context) const {
  const auto& [share, gate] = places.at(row.name);
  const ModelSize& size = context.size;
  return share > 0 && size.rows <= gate.rows && size.literals <= gate.literals && size.terms <= gate.terms &&
         row.kind.applies_to(context);
}

void declare_strategies(ParameterTable& table, AllSettings& settings) {
  for (const StrategyRow& row : kTable) {
    Lineup::Place& place = settings.of<Lineup>().places[row.name];
    table.real(place.share, std::string("share.").append(row.name), 0, 0, 1000,
               std::string("share of the ticks for ").append(row.summary));
    declare_gate(table, row, place.gate);
    row.kind.declare(table, settings);
  }
}

}  // namespace ratchet
