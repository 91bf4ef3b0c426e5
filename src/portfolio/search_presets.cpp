#include "portfolio/search_presets.hpp"

#include <algorithm>

namespace ratchet::search_presets {
namespace {

using local_search::Scheme;
using local_search::View;

// The weighting of NuWLS, with its authors' values.
Search nuwls(Search search, const Traits& traits) {
  search.hydeci.binaries = false;
  local_search::WeightingSettings& weighting = search.weighting;
  weighting.scheme = Scheme::nuwls;
  if (!traits.has_hard && traits.weighted) {
    search.picker = {.samples = 22, .greedy_noise = 0.036, .repair_noise = 0.48};
    weighting.term_smoothing = 1e-3;
  } else if (!traits.has_hard) {
    search.picker = {.samples = 94, .greedy_noise = 0.007, .repair_noise = 0.047};
    weighting.term_mean = 397;
    weighting.term_cap = 550;
    weighting.term_smoothing = 2e-3;
  } else if (traits.weighted) {
    search.picker = {.samples = 25, .greedy_noise = 0.036, .repair_noise = 0.48};
    weighting.hard_step = 30;
    weighting.objective_step = 10;
    weighting.term_mean = 3000;
    weighting.term_cap = 200;
    weighting.hard_smoothing = 6.8e-5;
    weighting.term_smoothing = 9.9e-7;
  } else {
    search.picker = {.samples = 96, .greedy_noise = 0.079, .repair_noise = 0.087};
    weighting.term_mean = 1000;
    weighting.term_cap = 183;
    weighting.hard_smoothing = 2e-4;
    weighting.term_smoothing = 6.6e-5;
  }
  return search;
}

// The weighting of SPB-MaxSAT, with its authors' values.
Search spb(Search search, const Traits& traits) {
  search.weighting.scheme = Scheme::spb;
  if (traits.weighted) {
    search.picker = {.samples = 97, .greedy_noise = 0.036, .repair_noise = 0.48};
    search.weighting.hard_step = 28;
    search.weighting.growth = 1.001;
  } else {
    search.picker = {.samples = 53, .greedy_noise = 0.079, .repair_noise = 0.087};
    search.weighting.objective_start = 1;
    search.weighting.growth = 1.00072;
  }
  return search;
}

Search from_all_false(Search search) {
  search.view = View::explicit_y;
  search.hydeci.enabled = false;
  return search;
}

Search with_all_mechanisms(Search search, std::uint32_t flip_up_period, std::uint32_t deep_opt_steps) {
  search.bandit.enabled = search.flip_up.enabled = search.deep_opt.enabled = true;
  search.flip_up.early = false;
  search.flip_up.min_period = flip_up_period;
  search.deep_opt.max_backoff = 8;
  search.deep_opt.min_steps = deep_opt_steps;
  return search;
}

}  // namespace

// The paper gives k and the bandit's values, and its authors' program their limit. The rest are those of SATLike 3.0,
// by the same classes of instance.
Search bandmaxsat(Search search, const Traits& traits) {
  search.bandit.enabled = true;
  search.bandit.limit = 1000;
  search.picker.samples = search.hydeci.samples = 15;
  search.picker.tabu = 2;
  local_search::WeightingSettings& weighting = search.weighting;
  weighting.scheme = Scheme::satlike;
  double smoothing = 0.01;
  if (traits.weighted) {
    weighting.hard_step = traits.mean_cost > 10000 ? 300 : 3;
    if (traits.mean_cost > 10000) weighting.term_cap = 500;
    if (traits.variables > 2000) smoothing = 1e-7;
  } else if (traits.variables >= 1100) {
    weighting.term_cap = 400;
    search.picker.repair_noise = 0.091;
    smoothing = 3e-6;
  } else {
    search.picker.repair_noise = 0;
  }
  weighting.hard_smoothing = weighting.term_smoothing = smoothing;
  return search;
}

Search ls_pbo(Search search) {
  search.weighting.scheme = Scheme::ls_pbo;
  search.picker.samples = 15;
  search.restart.idle_steps = 0;
  return from_all_false(search);
}

Search dls_pbo(Search search) {
  search.weighting.ratio_period = 566'024;
  return ls_pbo(search);
}

Search deep_opt(Search search) {
  search.weighting.delayed = search.picker.hhscore = search.sample_flip.enabled = search.deep_opt.enabled = true;
  return ls_pbo(search);
}

Search deep_opt_with_restarts(Search search) {
  search = deep_opt(search);
  search.restart = {.idle_steps = 10'000, .shake = 0.01, .keep_objective = 100};
  return search;
}

Search flip_up(Search search, const Traits& traits) {
  search.flip_up.enabled = search.flip_up.sideways = true;
  search.weighting.scheme = Scheme::nupbo;
  return traits.clausal ? nuwls(search, traits) : from_all_false(search);
}

std::vector<Search> race(Search search, const Traits& traits) {
  search.weighting.scheme = Scheme::nupbo;
  const Search rarely_perturbed = with_all_mechanisms(search, 100, 300'000);
  const Search often_perturbed = with_all_mechanisms(search, 30, 50'000);
  std::vector<Search> raced{traits.has_hard ? spb(rarely_perturbed, traits) : nuwls(rarely_perturbed, traits)};

  // Giving up one term, such as a colour, then takes a long repair, which a jump would undo.
  if (traits.few_terms && traits.clausal) raced.front().deep_opt.enabled = raced.front().flip_up.enabled = false;

  // Circuits are usually numbered from their inputs on, so that assigning in file order never meets a conflict.
  local_search::HyDeciSettings& in_file_order = raced.emplace_back(often_perturbed).hydeci;
  in_file_order.in_order = true;
  in_file_order.soft_units = in_file_order.binaries = false;

  if (traits.has_soft) raced.emplace_back(spb(rarely_perturbed, traits)).view = View::explicit_y;

  // Rows with coefficients often hold at or near all false, far from where a decimation ends.
  if (!traits.clausal) {
    Search& from_zero = raced.emplace_back(from_all_false(often_perturbed));
    from_zero.weighting.memory = 300;
    from_zero.sample_flip.enabled = true;
  }

  // Each worker favours another.
  std::rotate(raced.begin(), raced.begin() + traits.worker % std::ssize(raced), raced.end());
  return raced;
}

}  // namespace ratchet::search_presets
