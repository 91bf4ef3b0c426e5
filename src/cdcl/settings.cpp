#include "cdcl/settings.hpp"

namespace ratchet::cdcl {
namespace {

void declare(ParameterTable& table, RtorcSettings& rtorc) {
  table.flag(rtorc.enabled, "rtorc", true, "in linear search, leave rarely conflicting objective literals false");
  table.flag(rtorc.when_stable, "rtorc.when-stable", true, "do so in stable turns too");
  table.real(rtorc.pci_limit, "rtorc.pci-limit", 0.15, 0, 2, "do so only below this conflict intensity (T_pci)");
  table.count(rtorc.decay_period, "rtorc.decay-period", 9e7, 1, 1e9, "conflicts between decays (N_confl)");
  table.real(rtorc.decay, "rtorc.decay", 0.95, 0, 1, "factor on the terms' activities (rho)");
}

void declare(ParameterTable& table, RlrpSettings& rlrp) {
  table.flag(rlrp.enabled, "rlrp", true, "after a new solution, reset the saved phases to learned preferences");
  table.real(rlrp.stability, "rlrp.stability", 0.4, 0, 1, "reward for a value that stayed (delta)");
  table.real(rlrp.exploration, "rlrp.exploration", 0.4, 0, 1, "reward for a new value (lambda)");
  table.real(rlrp.penalty, "rlrp.penalty", 0.2, 0, 1, "penalty for a value that was left (beta)");
  table.real(rlrp.threshold, "rlrp.threshold", 0.6, 0.5, 1, "preference from which the phase is certain (T_p)");
}

}  // namespace

void declare(ParameterTable& table, Settings& settings) {
  table.choice(settings.mode, "cdcl.mode", {"alternate", "focused", "stable"}, "way of branching and restarting");
  table.choice(settings.analysis, "cdcl.analysis", {"alternate", "cuts", "clauses"},
               "what is learned from conflicts in rows that are no clauses");
  table.count(settings.mode_ticks, "cdcl.mode-ticks", 1e7, 1, 1e9, "length of the first turn of what alternates");
  table.real(settings.decay, "cdcl.decay", 0.95, 0.5, 1, "decay of the variables' activities at each conflict");
  table.real(settings.restart_margin, "cdcl.restart-margin", 1.1, 0, 10,
             "focused: restart when recent glue exceeds the mean by this factor");
  table.count(settings.luby_unit, "cdcl.luby-unit", 100, 1, 1e9, "stable: fewest conflicts between restarts");
  table.count(settings.reduce_interval, "cdcl.reduce-interval", 500, 1, 1e9,
              "conflicts before learned constraints are first thinned out");
  table.real(settings.vivify_share, "cdcl.vivify-share", 0.2, 0, 10,
             "work for shortening learned clauses by vivification, relative to that for search");
  table.count(settings.scrambled_variables, "cdcl.scramble", 0, 0, 1e4,
              "number of random variables that are decided first, so that the seed changes the search");
  declare(table, settings.rtorc);
  declare(table, settings.rlrp);
}

}  // namespace ratchet::cdcl
