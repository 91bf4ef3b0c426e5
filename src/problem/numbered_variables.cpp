#include "problem/numbered_variables.hpp"

#include <algorithm>
#include <bit>

namespace ratchet {

Var NumberedVariables::find_or_add(std::uint32_t number) {
  const std::size_t reach = (std::size_t{1} << 21U) + 64 * count_;
  if (const std::size_t size = std::bit_ceil(std::size_t{number} + 1); size > table_.size() && size <= reach) {
    widen_table(size);
  }
  Var& var = number < table_.size() ? table_[number] : far_.try_emplace(number, kNoVar).first->second;
  if (var == kNoVar) {
    var = builder_.new_variable();
    ++count_;
    if (var == in_order_ && number == var + 1) ++in_order_;
  }
  return var;
}

void NumberedVariables::widen_table(std::size_t size) {
  table_.resize(size, kNoVar);
  for (auto entry = far_.begin(); entry != far_.end();) {
    if (entry->first < size) table_[entry->first] = entry->second;
    entry = entry->first < size ? far_.erase(entry) : std::next(entry);
  }
}

NumberedVariables::Listing NumberedVariables::listing() const {
  std::vector<std::pair<std::uint32_t, Var>> all;
  all.reserve(count_);
  for (std::uint32_t number = 0; number < table_.size(); ++number) {
    if (table_[number] != kNoVar) all.emplace_back(number, table_[number]);
  }
  const auto near_count = std::ssize(all);
  std::ranges::copy_if(far_, std::back_inserter(all), [](const auto& entry) { return entry.second != kNoVar; });
  std::sort(all.begin() + near_count, all.end());
  Listing listing;
  listing.numbers.reserve(all.size());
  listing.variables.reserve(all.size());
  for (const auto& [number, var] : all) {
    listing.numbers.push_back(number);
    listing.variables.push_back(var);
  }
  return listing;
}

}  // namespace ratchet
