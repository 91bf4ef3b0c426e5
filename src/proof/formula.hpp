#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "model/model.hpp"
#include "model/provenance.hpp"

namespace ratchet::proof {

// Constraints are numbered from 1, the formula's first and then in the order in which they are derived.
using Id = std::uint64_t;
inline constexpr Id kNoId = 0;

void append_number(std::string& text, const Integer& number);

// What the checker calls the variables of a model, and those that the proof adds after them.
class VariableNames {
 public:
  // For the next variable of the model. A name that starts with '~' makes it that variable's negation.
  void add(std::string_view name);

  Var size() const { return static_cast<Var>(starts_.size() - 1); }
  void append(std::string& text, Lit lit) const;  // with a space before it
  void append_variable(std::string& text, Var var) const { append(text, Lit(var, is_negation(var))); }
  bool is_negation(Var var) const { return var < size() && letters_[starts_[var]] == '~'; }

 private:
  std::string letters_;
  std::vector<std::size_t> starts_{0};
  std::string added_prefix_ = "_r";  // no name of the model starts with it
};

// How a model stands to the file that the checker reads.
struct Formula {
  VariableNames names;
  Provenance provenance;
  bool has_objective = true;

  // OPB has no constants, so one more variable, which the last constraint makes true, may stand in for them.
  bool has_one = false;
  Integer cost_of_one{};
};

}  // namespace ratchet::proof
