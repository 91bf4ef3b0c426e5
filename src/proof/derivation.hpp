#pragma once

#include <span>
#include <string>
#include <vector>

#include "proof/formula.hpp"

namespace ratchet::proof {

// Turns the variables of one model, and those that one search adds to it, into the proof's.
class VariableMap {
 public:
  VariableMap(const VariableNames& names, std::span<const Var> of_model) : names_(names), of_model_(of_model) {}

  void add(Var in_proof) { added_.push_back(in_proof); }
  Var size() const { return static_cast<Var>(of_model_.size() + added_.size()); }

  void append(std::string& text, Lit lit) const { names_.append(text, Lit(image_of(lit.var()), lit.negated())); }
  void append_variable(std::string& text, Var var) const { names_.append_variable(text, image_of(var)); }
  void append_witness(std::string& text, Lit made_true) const;

 private:
  Var image_of(Var var) const { return var < of_model_.size() ? of_model_[var] : added_[var - of_model_.size()]; }

  const VariableNames& names_;
  std::span<const Var> of_model_;
  std::vector<Var> added_;
};

// Steps of cutting planes on one constraint, in the reverse Polish notation of VeriPB's "pol". The checker repeats
// them, so they must be exactly those that the solver made.
class Derivation {
 public:
  Derivation(const VariableMap& variables, Id first) : variables_(&variables) { start(first); }

  void start(Id first);  // anew

  Derivation& add(Id constraint, const Integer& factor = 1);
  Derivation& add(const Derivation& other, const Integer& factor = 1);
  Derivation& add_axiom(Lit lit, const Integer& factor);  // lit >= 0
  Derivation& weaken(Var var);                            // drops its term
  Derivation& multiply(const Integer& factor);
  Derivation& divide(const Integer& divisor);
  Derivation& saturate();
  Derivation& lower_degree(const Integer& amount);

  // For terms sorted by falling coefficient, of which the first count - 1 fall short of the degree. Leaves a row that
  // says that `count` of the literals are true.
  template <class Terms>
  Derivation& reduce_to_cardinality(const Terms& terms, std::size_t count) {
    const Integer divisor = terms[count - 1].coefficient;
    for (std::size_t index = 0; index + 1 < count; ++index)
      add_axiom(~terms[index].literal, Integer(terms[index].coefficient) - divisor);
    return divide(divisor);
  }

  std::string text() const;

 private:
  Derivation& apply(const Integer& operand, const char* operation);
  Derivation& end_summand(const Integer& factor);
  void end_sum();

  const VariableMap* variables_;
  std::string text_;
  std::uint64_t summands_ = 1;  // of the sum that is being written; each set bit is a partial sum on the stack
};

}  // namespace ratchet::proof
