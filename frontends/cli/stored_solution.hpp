#pragma once

#include <optional>

#include "problem/instance.hpp"
#include "support/destination.hpp"

// What a solution file holds before a run replaces it. The last two functions throw std::runtime_error if it must be
// kept from that run, whatever the run finds.
namespace ratchet::cli {

struct Merit {
  std::vector<Integer>
      cost;  // of the model, so that less is better under any goal; by level if it has several objectives
  bool is_proved = false;
  bool is_unbounded = false;  // its ray leads to solutions that are better than any other

  bool beats(const Merit& other) const {
    if (is_unbounded != other.is_unbounded) return is_unbounded;
    return cost < other.cost || (cost == other.cost && is_proved && !other.is_proved);
  }
};

std::vector<Integer> cost_by_level(const Integer& first_cost, const Assignment& values, const Instance& instance,
                                   bool lexicographic);

// Needs no instance: the file must be c, o, s and v lines with one solution. Returns false if it is only white space.
bool require_form_of_answer(const Destination& file);

// Checks the solution exactly. There is no merit in white space, nor in the start values of a run that resumes from the
// file, which may be partial or infeasible if they claim no cost and no status.
std::optional<Merit> merit_of_stored(const Destination& file, const Instance& instance, bool resumes,
                                     bool lexicographic);

}  // namespace ratchet::cli
