#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "portfolio/component_solver.hpp"

namespace ratchet {

// Solves the independent parts of a model apart, so that their search trees add up and do not multiply. The best
// values of each part make the solution, and the sum of their bounds makes the bound. Each worker begins with parts of
// its own, and then helps the others.
class ComponentSearch final : public Strategy {
 public:
  struct Settings {
    std::uint32_t fewest_variables{};
  };

  static void declare(ParameterTable& table, AllSettings& settings);
  static bool applies_to(const Context& context);
  static std::uint64_t bytes(const Context& context) { return ComponentSolver::bytes(context); }

  explicit ComponentSearch(const Context& context);

  State state() const override;
  Progress progress() const override { return {.bound = bound_}; }
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  struct Part {
    Integer cost;   // in the merged solution
    Integer bound;  // as far as it is in the sum
    bool is_taken = false;
    std::uint64_t ticks = 0;
    std::unique_ptr<ComponentSolver> solver{};

    bool is_open() const { return bound < cost; }
  };

  std::uint64_t take_in_best();
  void add_up_bounds();
  std::uint64_t begin_turn();
  void end_turn();
  std::size_t open_count() const;

  Context context_;
  SharedState& shared_ = context_.shared;
  const Components& components_;
  std::vector<Part> parts_;
  Candidate merged_;
  std::uint64_t version_ = 0;  // of the last solution that went into it
  Integer bound_;
  std::shared_ptr<proof::LowerBound> bound_in_proof_;  // with a place for each part after the first
  std::optional<std::size_t> current_;
  std::uint64_t turn_end_ = 0;  // in the ticks of the current part
  bool is_retired_ = false;
};

}  // namespace ratchet
