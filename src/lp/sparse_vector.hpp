#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace ratchet::lp {

using Index = std::uint32_t;
inline constexpr Index kNoIndex = ~Index{0};

struct Entry {
  Index index = 0;
  double value = 0;
};

// A dense vector with a bit for each entry that may not be zero. A pass takes time by those entries, and meets them in
// order, which is all that a sparse triangular solve needs. It drops those that are only rounding errors.
class SparseVector {
 public:
  static constexpr double kNegligible = 1e-13;

  void resize(std::size_t size) {
    words_.resize((size + kWordBits - 1) / kWordBits, 0);
    values_.resize(words_.size() * kWordBits, 0);
  }

  double operator[](Index index) const { return values_[index]; }
  void add(Index index, double amount) { touch(index) += amount; }
  void set(Index index, double value) { touch(index) = value; }
  double take(Index index) { return std::exchange(values_[index], 0); }

  // Returns the number of entries, as a measure of the work.
  template <class Entries>
  std::size_t add(const Entries& entries, double factor) {
    if (!dense()) {
      additions_ += entries.size();
      if (dense()) std::ranges::fill(words_, ~std::uint64_t{0});
    }
    if (dense()) {
      for (const Entry& entry : entries) values_[entry.index] += factor * entry.value;
    } else {
      for (const Entry& entry : entries) add(entry.index, factor * entry.value);
    }
    return entries.size();
  }

  // These call `visit(index, value)`, which may change its own entry and those that are still to come.
  template <class Visit>
  void ascend(Visit visit) {
    for (std::size_t word = 0; word < words_.size(); ++word) {
      for (std::uint64_t rest = words_[word]; rest != 0;) {
        const auto bit = static_cast<unsigned>(std::countr_zero(rest));
        meet(word, bit, visit);
        rest = words_[word] & (~std::uint64_t{1} << bit);
      }
    }
  }
  template <class Visit>
  void descend(Visit visit) {
    for (std::size_t word = words_.size(); word-- > 0;) {
      for (std::uint64_t rest = words_[word]; rest != 0;) {
        const unsigned bit = kWordBits - 1 - static_cast<unsigned>(std::countl_zero(rest));
        meet(word, bit, visit);
        rest = words_[word] & ((std::uint64_t{1} << bit) - 1);
      }
    }
  }

  // Calls `visit(index, value)`, which must leave this vector alone, and makes all entries zero.
  template <class Visit>
  void drain(Visit visit) {
    additions_ = 0;
    for (std::size_t word = 0; word < words_.size(); ++word) {
      for (std::uint64_t rest = std::exchange(words_[word], 0); rest != 0; rest &= rest - 1) {
        const auto index = static_cast<Index>(word * kWordBits + static_cast<unsigned>(std::countr_zero(rest)));
        if (const double value = take(index); std::abs(value) > kNegligible) visit(index, value);
      }
    }
  }
  void clear() {
    drain([](Index /*index*/, double /*value*/) {});
  }
  void move_to(std::vector<Entry>& entries) {
    entries.clear();
    drain([&](Index index, double value) { entries.push_back({index, value}); });
  }

 private:
  static constexpr unsigned kWordBits = 64;

  // After this many additions all bits are set and stay so, which is cheaper than to keep them up.
  bool dense() const { return additions_ > values_.size(); }

  double& touch(Index index) {
    words_[index / kWordBits] |= std::uint64_t{1} << (index % kWordBits);
    return values_[index];
  }

  template <class Visit>
  void meet(std::size_t word, unsigned bit, Visit& visit) {
    const auto index = static_cast<Index>(word * kWordBits + bit);
    if (std::abs(values_[index]) > kNegligible) return visit(index, double{values_[index]});
    values_[index] = 0;
    if (!dense()) words_[word] &= ~(std::uint64_t{1} << bit);
  }

  std::vector<double> values_;
  std::vector<std::uint64_t> words_;
  std::size_t additions_ = 0;
};

using Entries = std::vector<Entry>;

// The entry must be there. The order of the others changes.
inline double remove_entry(Entries& entries, Index index) {
  auto found = entries.begin();
  while (found->index != index) ++found;
  const double value = std::exchange(*found, entries.back()).value;
  entries.pop_back();
  return value;
}

// Leaves that many empty lists, which keep their memory.
template <class List>
void reset_lists(std::vector<List>& lists, std::size_t count) {
  lists.resize(count);
  for (List& list : lists) list.clear();
}

}  // namespace ratchet::lp
