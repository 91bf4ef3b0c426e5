#pragma once

#include <array>
#include <map>
#include <span>
#include <string>
#include <string_view>

#include "search/strategy.hpp"

namespace ratchet {

// The conflict-driven solver that a strategy works on. Strategies that name the same one share it.
enum class ResidentSolver { none, plain, bounded, lp_tree, bound_tree, network_tree, encoded, symmetric_copy };

enum class Aim { solutions, proof };

// A strategy that builds up knowledge gains most from having one thread's time in one piece, so in the default mode the
// workers split such strategies among them.
enum class WorkerRole { only, heuristic, proving, dividing, neighbourhoods };

struct WorkerTask {
  WorkerRole role;
  std::string_view favourite{};  // a strategy that gets most of the worker's time, if it applies
  bool is_spared_proof = false;  // it takes no cubes, and does not turn to the proof as the cost stands still
};
WorkerTask task_of_worker(std::uint32_t worker, std::uint32_t workers);

// A strategy is left out on a model that is larger than this in any respect.
struct SizeGate {
  static constexpr std::uint32_t kAny = 4'000'000'000;

  std::uint32_t rows = kAny;
  std::uint32_t literals = kAny;
  std::uint32_t terms = kAny;  // of the objective
  std::string_view reason{};
};

// What the table needs of a class that derives from Strategy.
struct StrategyClass {
  void (*declare)(ParameterTable&, AllSettings&);
  bool (*applies_to)(const Context&);
  std::uint64_t (*bytes)(const Context&);
  std::unique_ptr<Strategy> (*make)(const Context&);
};

struct StrategyRow {
  std::string_view name;
  std::string_view summary;
  StrategyClass kind;
  ResidentSolver solver;
  Aim aim;
  std::array<double, 5> shares;  // in the default mode, by WorkerRole
  SizeGate gate{};
};

// All strategies, in the order of their first turns.
std::span<const StrategyRow> strategy_table();

// The share and the gate of each strategy, as the preset and the user have set them.
struct Lineup {
  struct Place {
    double share = 0;  // of the ticks, relative to the others and before any reward; 0 leaves the strategy out
    SizeGate gate;
  };

  double& share(std::string_view name) { return places.at(name).share; }
  bool admits(const StrategyRow& row, const Context& context) const;

  std::map<std::string_view, Place> places;
};

// Declares the lineup, in which no strategy has a share yet, and the strategies' own parameters.
void declare_strategies(ParameterTable& table, AllSettings& settings);

}  // namespace ratchet
