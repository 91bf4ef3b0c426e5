#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "presolve/presolve.hpp"
#include "search/plain_solver.hpp"
#include "support/random.hpp"

namespace ratchet::skeleton {

// Anneals within one skeleton at a time. A skeleton is a value for each guard, such as the shape of a tree or the
// length of a plan. Most of such an encoding only provides for other skeletons, so presolve leaves a far smaller model,
// in which the modeller's choices are plain to see. Early choices there are hard to undo, so it restarts often.
class SkeletonSearch final : public Strategy {
 public:
  static bool applies_to(const Context& context);
  static std::uint64_t bytes(const Context& context) { return 2 * context.size.model_bytes(); }

  explicit SkeletonSearch(const Context& context);
  ~SkeletonSearch() override;

  State state() const override;
  std::uint64_t run(std::uint64_t ticks) override;
  std::string report() const override;

 private:
  struct Rest;
  struct Descent;

  std::uint64_t find_guards();
  std::optional<Assignment> fresh_solution();
  std::unique_ptr<Rest> rest_of(const Assignment& solution) const;
  std::uint64_t change_skeleton();
  void restart();
  std::uint64_t descend(std::uint64_t ticks);
  bool has_stalled() const;

  SharedState& shared_;
  std::shared_ptr<PlainSolver> plain_;
  PresolveSettings presolving_;
  Random random_;
  std::span<const Lit> guards_;
  std::unique_ptr<Rest> rest_;
  std::unique_ptr<Descent> descent_;  // in that rest
  std::uint64_t ticks_ = 0;           // of all descents
  std::uint64_t next_change_ = 0;     // of the skeleton, in those ticks
  std::uint32_t skeletons_ = 0;
  std::uint32_t descents_ = 0;
  bool is_retired_ = false;
};

}  // namespace ratchet::skeleton
