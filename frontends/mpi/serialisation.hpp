#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "shared/shared_state.hpp"

// What ranks send one another, as words. All ranks run one build on machines of one byte order.
namespace ratchet::mpi {

using Payload = std::vector<std::uint32_t>;

struct Update {
  std::optional<Assignment> solution;
  Integer lower_bound;
  bool unsatisfiable = false;
  std::vector<SharedState::Fixed> fixed{};
  std::vector<std::pair<cdcl::Narrow, Scope>> constraints{};
  std::vector<CubeReport> reports{};                    // on their way to rank 0
  std::vector<std::pair<std::uint32_t, Cube>> cubes{};  // on their way to these workers
  std::vector<std::pair<std::uint32_t, Integer>> component_bounds{};
};

// The decoders throw std::out_of_range for a message that is cut short.
Payload encode(const Model& model);  // without its soft constraints, as presolve leaves it
Model decode_model(const Payload& payload);

Payload encode(const Update& update);
Update decode_update(const Payload& payload, Var variable_count);

}  // namespace ratchet::mpi
