#include "search/symmetry/broken_model.hpp"

#include <array>

#include "proof/writer.hpp"

namespace ratchet::symmetry {
namespace {

// Defines each new variable as equal to the model's, derives the rows over them, and forgets the definitions.
proof::ModelProof::Places copy_in_proof(const Model& model, proof::ModelProof& original) {
  proof::Writer writer(original, model.rows);
  proof::ModelProof::Places places{{}, {}, proof::kNoId, &original.goal()};
  std::vector<proof::Id> implies_copy;  // by literal
  for (Var var = 0; var < model.variable_count; ++var) {
    places.variables.push_back(writer.add_variable());
    for (const bool negated : {false, true}) {
      const Lit copy(model.variable_count + var, negated);
      implies_copy.push_back(writer.by_redundance({{{1, ~Lit(var, negated)}, {1, copy}}, 1}, std::array{copy}));
    }
  }
  for (RowId id = 0; id < model.rows.size(); ++id) {
    const Row row = model.rows[id];
    proof::Derivation steps = writer.derivation(original.row(id));
    for (std::uint32_t at = 0; at < row.size(); ++at)
      steps.add(implies_copy[row.literals[at].code()], row.coefficient(at));
    places.rows.push_back(writer.keep(writer.by_cutting_planes(steps)));
  }
  proof::Derivation link = writer.derivation(original.places().objective_link);
  for (const auto& [cost, lit] : model.objective.terms) link.add(implies_copy[(~lit).code()], cost);
  places.objective_link = writer.keep(writer.by_cutting_planes(link));
  return places;
}

}  // namespace

BrokenModel::BrokenModel(const Model& original, const StabiliserChain& chain, proof::ModelProof* original_proof)
    : model(original) {
  proof::ModelProof::Places places;
  std::optional<proof::ModelProof> copy;
  std::optional<proof::Writer> writer;
  if (original_proof != nullptr) {
    places = copy_in_proof(original, *original_proof);
    writer.emplace(copy.emplace(original_proof->log(), original, places), original.rows);
  }
  chain.for_each_clause([&](Lit leader, Lit follower, const StabiliserChain::Witness& witness) {
    std::vector<Lit> clause{leader};
    if (follower != ~leader) clause.push_back(~follower);
    model.rows.add_clause(clause);
    if (writer) places.rows.push_back(writer->keep(writer->by_permutation(clause, witness().images)));
  });
  if (writer) proof = std::make_unique<proof::ModelProof>(original_proof->log(), model, std::move(places));
}

}  // namespace ratchet::symmetry
