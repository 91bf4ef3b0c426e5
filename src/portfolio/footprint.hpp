#pragma once

#include <cstdint>

#include "model/model.hpp"

namespace ratchet {

// About how many bytes each part takes for a model, before it has learned anything. These are estimates from the
// model's size and not readings, so that runs repeat.
struct Footprint {
  explicit Footprint(const Model& of);

  std::uint64_t model;
  std::uint64_t layout;  // one view, which all local searches share
  std::uint64_t search;  // one local search
  std::uint64_t solver;  // one conflict-driven solver
  std::uint64_t cadical;
  std::uint64_t network;
  std::uint64_t halves;
  std::uint64_t terrain;
  std::uint64_t relaxation;
};

}  // namespace ratchet
