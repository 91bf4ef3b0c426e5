#pragma once

#include <functional>
#include <optional>
#include <stop_token>
#include <string_view>

#include "model/model.hpp"

namespace ratchet::mip {

struct Effort {
  std::uint64_t ticks = 0;
  bool finished = false;       // in floating point, so this proves nothing
  std::string_view verdict{};  // SCIP's
};

// A MIP solver's search, for about `ticks`, for solutions that cost less than `cutoff`. Each goes to `propose` at once,
// unchecked.
using Search = Effort(const Model& model, const std::optional<Integer>& cutoff, std::uint64_t ticks,
                      const std::stop_token& stop, const std::function<void(Assignment)>& propose);

Search cbc_search;
Search scip_search;

}  // namespace ratchet::mip
