#pragma once

#include <memory>
#include <vector>

#include "local/bandit.hpp"
#include "local/deep_opt.hpp"
#include "local/flip_up.hpp"
#include "local/picker.hpp"
#include "local/sample_flip.hpp"
#include "local/settings.hpp"
#include "local/stall.hpp"
#include "local/weighting.hpp"

namespace ratchet::local {

struct Statistics {
  std::uint64_t ticks = 0;
  std::uint64_t flips = 0;
  std::uint64_t local_optima = 0;
  std::uint64_t restarts = 0;
  std::uint64_t bandit_pulls = 0;
  std::uint64_t perturbations = 0;
  std::uint64_t flip_up_attempts = 0;
  std::uint64_t flip_up_accepted = 0;
};

// One resumable local search: the kernel, with the mechanisms that its settings switch on.
class Search {
 public:
  // Every row of the layout must be satisfiable on its own. The start assignment has the `given` literals.
  Search(const Layout& layout, const Settings& settings, std::uint64_t seed, std::span<const Lit> given = {});

  // Works for about this many ticks, or until a solution pays nothing.
  void run(std::uint64_t ticks);

  // Goes on from these values, with the weights that it has.
  void move_to(const Assignment& values);

  // Goes on from these values, with new weights.
  void restart_from(const Assignment& values);

  void set_polarity(Picker::Polarity polarity) { picker_.set_polarity(std::move(polarity)); }

  std::uint64_t idle_steps() const { return stall_.idle_steps(); }
  const State& state() const { return state_; }
  bool finished() const { return state_.best().is_free(); }
  Statistics statistics() const;

 private:
  void step();
  void forget();
  void handle_stall();
  bool revisit_best();
  void restart();

  Settings settings_;
  Random random_;
  State state_;
  Picker picker_;
  std::unique_ptr<Weighting> weighting_;
  Bandit bandit_;
  SampleFlip sample_flip_;
  FlipUp flip_up_;
  DeepOpt deep_opt_;
  Stall stall_;
  std::uint64_t patience_ = 0;  // idle steps until handle_stall()
  bool revisiting_ = false;
  std::vector<Var> revisits_;  // the ways out of the best solution that are still to be tried
  Statistics statistics_;
};

}  // namespace ratchet::local
