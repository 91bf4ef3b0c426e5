#pragma once

#include <optional>

#include "model/model.hpp"
#include "presolve/postsolve.hpp"
#include "support/parameters.hpp"

namespace ratchet {

struct PresolveSettings {
  std::uint32_t rounds{};
  std::uint32_t costly_literals{};
  bool recover_counters{};
  bool merge_switches{};
  bool substitute_integers{};
  bool recover_at_most_ones{};
  bool compare_sides{};
  bool split_top{};
  bool eliminate_variables{};
  std::uint32_t elimination_ticks{};
};

void declare(ParameterTable& table, PresolveSettings& settings);

bool is_worth_presolving(const Model& model, const PresolveSettings& settings);

// A model with the same optimum. Each of its solutions pulls back to a solution of the original that costs no more.
struct Presolved {
  Model model;
  Postsolve postsolve{};
  std::shared_ptr<proof::ModelProof> proof{};  // of this model, if the original had one

  // The steps that remove auxiliary variables, which come after the rounds. Returns false if there is no solution.
  bool remove_auxiliaries(const PresolveSettings& settings);

  // What values of the original give the variables that remain, unless presolve has added one. They may violate rows.
  std::optional<Assignment> image_of(const Assignment& values) const {
    return whole_assignment(postsolve.push_forward(true_literals(values, values.size())), model.variable_count);
  }
};

// Runs the rounds, and stops early once one gains little. Returns nothing if the model is found to have no solution.
std::optional<Presolved> presolve(const Model& original, const PresolveSettings& settings,
                                  std::shared_ptr<proof::ModelProof> proof = nullptr);

}  // namespace ratchet
