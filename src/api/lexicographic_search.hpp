#pragma once

#include "api/scalariser.hpp"

namespace ratchet {

// One solve of several objectives in order. In each round the first level that is not proved gets most of the work, and
// then each later one is improved as far as the earlier ones stay as good. So a hard level starves none of the others.
class LexicographicSearch {
 public:
  // The instance must outlive it. The model is the instance's with any assumptions.
  LexicographicSearch(const Instance& instance, Model model, const Options& options);

  Result solve(std::vector<Lit> start);

 private:
  Scalariser::Task task_for(std::size_t level);
  void run_round(std::uint64_t ticks);
  void take(const Outcome& found);
  void raise_bound(const Integer& bound);
  Result result();

  const Instance& instance_;
  Options options_;
  Scalariser levels_;
  bool first_leads_;  // the first objective is the first level, so the bounds on that are its own
  Outcome best_{.lower_bound = instance_.model.objective.offset};  // in the first objective
  pareto::Point point_;                                            // its levels
  std::size_t proved_levels_ = 0;
};

}  // namespace ratchet
