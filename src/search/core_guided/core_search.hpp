#pragma once

#include <functional>
#include <vector>

#include "search/core_guided/reformulation.hpp"
#include "search/core_guided/settings.hpp"

namespace ratchet::core_guided {

// Core-guided search. It assumes that the heaviest terms are false, and each core raises the lower bound. A round ends
// when the remaining assumptions go together; the next adds the cores' counters or, without any, cheaper terms.
class CoreSearch {
 public:
  struct Hooks {
    std::function<cdcl::Answer(std::span<const Lit>, cdcl::Budget)> solve;  // and takes any solution that it finds
    std::function<void()> before_round = [] {};
  };

  // The `given` literals are assumed throughout, and some solution must have them all.
  CoreSearch(cdcl::Solver& solver, Reformulation& reformulation, const Settings& settings, Hooks hooks,
             std::vector<Lit> given = {});

  void step(std::uint64_t ticks);
  void skip_strata() { stratum_ = 1; }
  void grant_probes(std::uint64_t ticks) { granted_ticks_ = ticks; }  // for minimisations that halve a core

  std::string report() const;

 private:
  void search(std::uint64_t ticks);
  void add_counter();
  void begin_round();
  bool lower_stratum();
  void take_core();
  std::optional<Core> cardinality_core(const Core& clause);
  Core core_of(std::vector<Lit> clause) const;
  Core derived(Core core);  // which must follow by unit propagation
  void minimise(Core& found);
  void relax(Core core);
  bool is_given(Lit lit) const { return std::binary_search(sorted_given_.begin(), sorted_given_.end(), lit); }
  bool may_probe() const;
  void pay_from_grant(std::uint64_t ticks);
  cdcl::Answer probe(std::span<const Lit> terms, Lit left_out = kFalse);

  cdcl::Solver& solver_;
  Reformulation& reformulation_;
  Settings settings_;
  Hooks hooks_;
  std::vector<Lit> given_;
  std::vector<Lit> sorted_given_;
  Integer stratum_ = 1;  // the least weight that is assumed false
  std::vector<Lit> assumptions_;
  bool in_round_ = false;
  std::uint64_t fruitless_conflicts_ = 0;
  std::uint64_t ticks_;
  std::uint64_t probe_ticks_ = 0;
  std::uint64_t granted_ticks_ = 0;
  std::uint64_t cores_ = 0;
  std::uint64_t rounds_ = 0;
};

}  // namespace ratchet::core_guided
