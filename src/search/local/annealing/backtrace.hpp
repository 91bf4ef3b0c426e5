#pragma once

#include <optional>

#include "search/local/annealing/gate_network.hpp"
#include "support/random.hpp"
#include "support/stamp_set.hpp"

namespace ratchet::annealing {

// Finds an input whose flip should mend a violated row on the outputs of gates. It goes back through the gates to what
// gives them their values, as Goel's test generator PODEM does, and takes the literals that disturb least first.
class Backtrace {
 public:
  Backtrace(const Model& model, const Circuit& circuit, GateNetwork& network, Random& random);

  // The inputs that the move has flipped are barred.
  std::optional<Var> input_for(std::uint32_t entry, std::span<const Var> flipped);

 private:
  void push_literals(std::uint32_t entry, bool of_value);
  void push_causes(Lit wanted);
  double disturbance(Lit wanted);

  const Rows& rows_;
  GateNetwork& network_;
  Random& random_;
  FlatLists<std::uint32_t> defining_;  // entries, by variable
  std::vector<bool> is_frozen_;
  StampSet visited_;
  std::vector<Lit> wanted_;  // a stack of false literals
  std::vector<std::pair<double, Lit>> choices_;
};

}  // namespace ratchet::annealing
