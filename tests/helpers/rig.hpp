#pragma once

#include <string>

#include "engines/commons.hpp"
#include "helpers/defaults.hpp"
#include "helpers/problems.hpp"
#include "local/picker.hpp"
#include "local/weighting.hpp"

namespace ratchet::testing {

inline local::Settings settings_of(const std::vector<std::string>& changes) {
  return defaults_with<local::Settings>(changes);
}

inline local::Layout layout_of(const Model& model, local::View view) { return *Commons(model).layout(view); }

// The kernel on a small problem, without noise, for testing one mechanism at a time.
struct Rig {
  Rig(const std::string& text, const std::string& bits, const std::vector<std::string>& assignments = {})
      : settings(settings_of(assignments)), layout(layout_of(model_of(text), settings.view)) {
    settings.picker.greedy_noise = settings.picker.repair_noise = 0;
    weighting->start(assignment_of(bits));
  }

  // In units of one weight.
  double score(Lit lit) const { return static_cast<double>(state.scores()[lit.var()]) / local::kUnitWeight; }
  double weight(RowId row) const { return static_cast<double>(state.weight(row)) / local::kUnitWeight; }

  local::Settings settings;
  local::Layout layout;
  Random random{1};
  local::State state{layout};
  local::Picker picker{state, random, settings.picker};
  std::unique_ptr<local::Weighting> weighting = local::Weighting::make(state, random, settings.weighting);
};

}  // namespace ratchet::testing
