#include "portfolio/presets.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace ratchet {
namespace {

using Recipes = std::vector<std::string>;

// The paper gives k and the bandit's values. The rest are those of SATLike 3.0, by the same classes of instance.
Recipes bandmaxsat(const Traits& traits) {
  std::string recipe = "bandit=on weighting=satlike pick.samples=15 pick.tabu=2 hydeci.samples=15";
  std::string smoothing = "0.01";
  if (traits.weighted) {
    recipe += traits.mean_cost > 10000 ? " weighting.hard-step=300 weighting.term-cap=500" : " weighting.hard-step=3";
    if (traits.variables > 2000) smoothing = "1e-7";
  } else if (traits.variables >= 1100) {
    recipe += " weighting.term-cap=400 pick.repair-noise=0.091";
    smoothing = "3e-6";
  } else {
    recipe += " pick.repair-noise=0";
  }
  return {recipe + " weighting.hard-smoothing=" + smoothing + " weighting.term-smoothing=" + smoothing};
}

Recipes ls_pbo(const Traits& /*traits*/) {
  return {"view=explicit hydeci=off weighting=ls-pbo pick.samples=15 restart.idle-steps=0"};
}

Recipes dls_pbo(const Traits& traits) { return {ls_pbo(traits).front() + " ratio.period=566024"}; }

Recipes parls(const Traits& traits) { return {dls_pbo(traits).front() + " pool.idle-steps=86295 pool.polarity=on"}; }

Recipes deepopt_v1(const Traits& traits) {
  return {ls_pbo(traits).front() + " weighting.delayed=on pick.hhscore=on sampleflip=on deepopt=on"};
}

// Half of the ticks with restarts and half without.
Recipes deepopt_v2(const Traits& traits) {
  const std::string steady = deepopt_v1(traits).front() + " race.falloff=1";
  return {steady + " restart.idle-steps=1e4 restart.shake=0.01 restart.keep-objective=100", steady};
}

// The weighting of NuWLS, with its authors' values.
std::string nuwls(const Traits& traits) {
  const std::string common = "weighting=nuwls hydeci.binaries=off ";
  const std::string weighted = common + "pick.greedy-noise=0.036 pick.repair-noise=0.48 ";
  if (!traits.has_hard) {
    if (traits.weighted) return weighted + "pick.samples=22 weighting.term-smoothing=1e-3";
    return common +
           "pick.samples=94 pick.greedy-noise=0.007 pick.repair-noise=0.047 weighting.term-mean=397 "
           "weighting.term-cap=550 weighting.term-smoothing=2e-3";
  }
  if (traits.weighted) {
    return weighted +
           "pick.samples=25 weighting.hard-step=30 weighting.objective-step=10 weighting.term-mean=3000 "
           "weighting.term-cap=200 weighting.hard-smoothing=6.8e-5 weighting.term-smoothing=9.9e-7";
  }
  return common +
         "pick.samples=96 pick.greedy-noise=0.079 pick.repair-noise=0.087 weighting.term-mean=1000 "
         "weighting.term-cap=183 weighting.hard-smoothing=2e-4 weighting.term-smoothing=6.6e-5";
}

Recipes flipup(const Traits& traits) {
  return {(traits.clausal ? nuwls(traits) : "view=explicit hydeci=off weighting=nupbo") + " flipup=on"};
}

// The weighting of SPB-MaxSAT, with its authors' values.
std::string spb(const Traits& traits) {
  if (traits.weighted) {
    return "weighting=spb weighting.hard-step=28 weighting.growth=1.001 pick.samples=97 pick.greedy-noise=0.036 "
           "pick.repair-noise=0.48";
  }
  return "weighting=spb weighting.growth=1.00072 weighting.objective-start=1 pick.samples=53 pick.greedy-noise=0.079 "
         "pick.repair-noise=0.087";
}

// No setting wins everywhere, so a few that win on different kinds of instance are raced.
Recipes local(const Traits& traits) {
  const std::string mechanisms = " bandit=on flipup=on flipup.early=off deepopt=on deepopt.max-backoff=8";
  const std::string deep = mechanisms + " flipup.min-period=100 deepopt.min-steps=3e5";
  const std::string agile = mechanisms + " flipup.min-period=30 deepopt.min-steps=5e4";
  Recipes recipes{(traits.has_hard ? spb(traits) : nuwls(traits)) + deep};
  // Circuits are usually numbered from their inputs on, so that assigning in file order never meets a conflict.
  recipes.push_back("weighting=nupbo hydeci.in-order=on hydeci.soft-units=off hydeci.binaries=off" + agile);
  if (traits.has_soft) recipes.push_back(spb(traits) + deep + " view=explicit");
  // Rows with coefficients often hold at or near all false, far from where a decimation ends.
  const std::string from_zero = "weighting=nupbo weighting.memory=300 view=explicit hydeci=off sampleflip=on";
  if (!traits.clausal) recipes.push_back(from_zero + agile);
  // Each worker favours another.
  std::rotate(recipes.begin(), recipes.begin() + traits.worker % std::ssize(recipes), recipes.end());
  return recipes;
}

Recipes with(Recipes recipes, const std::string& others) {
  for (std::string& recipe : recipes) recipe.append(" ").append(others);
  return recipes;
}

Recipes exact(const Traits& traits) {
  return with(local(traits),
              "race.warm-start=2e8 schedule.reward=0 share.first=1 share.cadical=1 share.cores=1 "
              "share.linear=1");
}

// The paper gives its MIP solver 300 of 3600 seconds.
Recipes hybrid_mip(const Traits& traits) { return with(exact(traits), "schedule.mip-opening=0.083"); }

Recipes bandmaxsat_c(const Traits& traits) {
  return with(bandmaxsat(traits), "race.follows=on race.warm-start=1e9 share.first=1 share.cadical=1 share.polish=1");
}

// An engine that builds up knowledge gains most from having one thread's time in one piece, so workers split those
// among them. All have local and neighbourhood search, which gain from other seeds.
std::string shares_of(const Traits& traits) {
  if (traits.workers == 1) {
    return "share.first=0.7 share.cadical=1.5 share.cores=0.07 share.linear=0.13 share.polish=0.15 share.moves=0.07 "
           "share.halves=0.2 share.parts=0.1 share.lp=0.2 share.mip-parts=0.1";
  }
  if (traits.worker % 2 == 0)
    return "share.first=0.7 share.moves=0.08 share.halves=0.3 share.parts=0.08 share.lp=0.25 share.mip-parts=0.05";
  return "share.local=0.4 share.first=0.2 share.cadical=1.5 share.cores=0.1 share.linear=0.2 share.polish=0.2 "
         "share.moves=0.03 share.parts=0.1 share.mip-parts=0.1 pool.idle-steps=3e5";
}

Recipes automatic(const Traits& traits) {
  return with(local(traits), "sweep=on presolve.at-most-ones=on race.falloff=0.3 race.renews=on " + shares_of(traits));
}

struct Preset {
  std::string_view name;
  Recipes (*recipes)(const Traits&);
};

constexpr std::array kPresets{
    Preset{"auto", automatic},        Preset{"exact", exact},           Preset{"local", local},
    Preset{"bandmaxsat", bandmaxsat}, Preset{"hybrid-mip", hybrid_mip}, Preset{"bandmaxsat-c", bandmaxsat_c},
    Preset{"ls-pbo", ls_pbo},         Preset{"dls-pbo", dls_pbo},       Preset{"deepopt-v1", deepopt_v1},
    Preset{"deepopt-v2", deepopt_v2}, Preset{"flipup", flipup},         Preset{"parls", parls},
};

}  // namespace

Traits traits_of(const Model& model, std::span<const Lit> relaxers) {
  Traits traits{.variables = model.variable_count, .clausal = model.clausal()};
  for (const Lit relaxer : relaxers) (relaxer == kFalse ? traits.has_hard : traits.has_soft) = true;
  const std::vector<Term>& terms = model.objective.terms;
  Integer total;
  for (const Term& term : terms) {
    total += term.coefficient;
    traits.weighted = traits.weighted || term.coefficient != terms.front().coefficient;
  }
  if (!terms.empty()) traits.mean_cost = ratio(total, std::ssize(terms));
  return traits;
}

std::vector<std::string> preset_names() {
  std::vector<std::string> names;
  names.reserve(kPresets.size());
  for (const Preset& preset : kPresets) names.emplace_back(preset.name);
  return names;
}

std::vector<std::string> recipes_of(std::string_view preset, const Traits& traits) {
  std::string known;
  for (const Preset& candidate : kPresets) {
    if (candidate.name == preset) return candidate.recipes(traits);
    known.append(known.empty() ? "" : ", ").append(candidate.name);
  }
  throw std::invalid_argument("no preset is named '" + std::string(preset) + "'; there are " + known);
}

}  // namespace ratchet
