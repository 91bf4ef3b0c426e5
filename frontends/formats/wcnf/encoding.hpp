#pragma once

#include "model/model.hpp"

namespace ratchet::wcnf {

// A model of clauses with the same objective and further variables. It has the same solutions on the old ones.
//
// A row becomes a decision diagram (Abío, Nieuwenhuis, Oliveras, Rodríguez-Carbonell and Mayer-Eichberger), through
// which unit propagation finds all that the row implies. If that would take more than `nodes_per_term` nodes for each
// term, it becomes a network of adders (Eén and Sörensson), whose size is that of its digits.
Model encode_as_clauses(const Model& model, std::size_t nodes_per_term = 100);

}  // namespace ratchet::wcnf
