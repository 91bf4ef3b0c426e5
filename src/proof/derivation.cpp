#include "proof/derivation.hpp"

namespace ratchet::proof {

void VariableMap::append_witness(std::string& text, Lit made_true) const {
  append_variable(text, made_true.var());
  text += made_true.negated() != names_.is_negation(image_of(made_true.var())) ? " 0" : " 1";
}

void Derivation::start(Id first) {
  text_.clear();
  append_number(text_, static_cast<std::int64_t>(first));
}

Derivation& Derivation::apply(const Integer& operand, const char* operation) {
  append_number(text_, operand);
  text_ += operation;
  return *this;
}

Derivation& Derivation::add(Id constraint, const Integer& factor) {
  if (factor == 0) return *this;
  append_number(text_, static_cast<std::int64_t>(constraint));
  multiply(factor).text_ += " +";
  return *this;
}

Derivation& Derivation::add(const Derivation& other, const Integer& factor) {
  text_ += other.text_;
  multiply(factor).text_ += " +";
  return *this;
}

Derivation& Derivation::add_axiom(Lit lit, const Integer& factor) {
  if (factor == 0) return *this;
  variables_->append(text_, lit);
  multiply(factor).text_ += " +";
  return *this;
}

Derivation& Derivation::weaken(Var var) {
  variables_->append_variable(text_, var);
  text_ += " w";
  return *this;
}

Derivation& Derivation::multiply(const Integer& factor) { return factor == 1 ? *this : apply(factor, " *"); }

Derivation& Derivation::divide(const Integer& divisor) { return divisor == 1 ? *this : apply(divisor, " d"); }

Derivation& Derivation::lower_degree(const Integer& amount) { return amount == 0 ? *this : apply(amount, " -"); }

Derivation& Derivation::saturate() {
  if (!text_.ends_with(" s")) text_ += " s";
  return *this;
}

}  // namespace ratchet::proof
