#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "model/builder.hpp"

namespace ratchet {

// Gives the variable numbers of the user their variables. Memory grows with the variables used, not with their numbers.
class NumberedVariables {
 public:
  explicit NumberedVariables(ModelBuilder& builder) : builder_(builder) {}

  Var operator[](std::uint32_t number) {
    return number < table_.size() && table_[number] != kNoVar ? table_[number] : find_or_add(number);
  }

  // The table of a huge instance is not in the cache, so a reader announces numbers some time before it asks for them.
  void expect(std::uint32_t number) const {
    if (number < table_.size()) __builtin_prefetch(&table_[number]);
  }

  struct Listing {
    std::vector<std::uint32_t> numbers;  // rising
    std::vector<Var> variables;
  };
  Listing listing() const;

 private:
  Var find_or_add(std::uint32_t number);
  void widen_table(std::size_t size);

  ModelBuilder& builder_;
  std::vector<Var> table_;
  std::unordered_map<std::uint32_t, Var> far_;  // the numbers beyond the table
  std::size_t count_ = 0;
};

}  // namespace ratchet
