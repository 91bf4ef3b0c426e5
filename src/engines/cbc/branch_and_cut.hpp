#pragma once

#include <functional>
#include <optional>
#include <stop_token>

#include "model/model.hpp"

namespace ratchet::cbc {

struct Effort {
  std::uint64_t ticks = 0;
  bool finished = false;  // in floating point, so this proves nothing
};

// Runs CBC for about `ticks`, in search of solutions that cost less than `cutoff`. Each goes to `propose` at once,
// unchecked.
Effort branch_and_cut(const Model& model, const std::optional<Integer>& cutoff, std::uint64_t ticks,
                      const std::stop_token& stop, const std::function<void(Assignment)>& propose);

}  // namespace ratchet::cbc
