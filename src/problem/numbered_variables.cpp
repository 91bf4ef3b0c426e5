#include "problem/numbered_variables.hpp"

#include <algorithm>

namespace ratchet {

Var NumberedVariables::find_or_add(std::uint32_t number) {
  const auto known = far_.find(number);
  const bool fresh = known == far_.end();
  const Var var = fresh ? builder_.new_variable() : known->second;
  if (fresh) ++count_;
  const std::size_t reach = (std::size_t{1} << 20U) + 16 * count_;
  if (number >= reach) {
    if (fresh) far_.emplace(number, var);
    return var;
  }
  if (!fresh) far_.erase(known);
  if (number >= table_.size()) table_.resize(std::size_t{number} + 1, kNoVar);
  return table_[number] = var;
}

NumberedVariables::Listing NumberedVariables::listing() const {
  std::vector<std::pair<std::uint32_t, Var>> all;
  all.reserve(count_);
  for (std::uint32_t number = 0; number < table_.size(); ++number) {
    if (table_[number] != kNoVar) all.emplace_back(number, table_[number]);
  }
  all.insert(all.end(), far_.begin(), far_.end());
  if (!far_.empty()) std::sort(all.begin(), all.end());
  Listing listing;
  for (const auto& [number, var] : all) {
    listing.numbers.push_back(number);
    listing.variables.push_back(var);
  }
  return listing;
}

}  // namespace ratchet
