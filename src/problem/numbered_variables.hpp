#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "model/builder.hpp"
#include "support/prefetch.hpp"

namespace ratchet {

// Gives the variable numbers of the user their variables. Memory grows with the variables used, not with their numbers.
class NumberedVariables {
 public:
  explicit NumberedVariables(ModelBuilder& builder) : builder_(builder) {}

  Var operator[](std::uint32_t number) {
    if (number - 1 < in_order_) return number - 1;
    return number < table_.size() && table_[number] != kNoVar ? table_[number] : find_or_add(number);
  }

  // The table of a huge instance is not in the cache, so a reader announces numbers some time before it asks for them.
  void expect(std::uint32_t number) const {
    if (number > in_order_ && number < table_.size()) prefetch(&table_[number]);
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
  Var in_order_ = 0;  // so many variables came first as the numbers 1, 2, 3, ..., as in most objectives
};

}  // namespace ratchet
