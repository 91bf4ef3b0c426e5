#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/literal.hpp"
#include "support/prefetch.hpp"

namespace ratchet {

// A bit for each variable, to keep or to send.
using Packed = std::vector<std::uint64_t>;

constexpr std::size_t packed_size(Var variable_count) { return (std::size_t{variable_count} + 63) / 64; }

Packed pack(const Assignment& values);
Assignment unpack(std::span<const std::uint64_t> words, Var variable_count);
std::uint64_t hamming_distance(const Packed& one, const Packed& other);

// For passes over all rows. It is a sixteenth of an Assignment, so it stays in the cache on the largest models.
class PackedAssignment {
 public:
  explicit PackedAssignment(Var variable_count) : words_(packed_size(variable_count)) {}  // all false
  explicit PackedAssignment(const Assignment& values) : words_(pack(values)) {}

  const Packed& words() const { return words_; }
  bool operator[](Var var) const { return (words_[var / 64] >> var % 64) % 2 != 0; }
  bool holds(Lit lit) const { return (*this)[lit.var()] != lit.negated(); }
  void expect(std::span<const Lit> literals) const {
    for (const Lit lit : literals) prefetch(&words_[lit.var() / 64]);
  }

  void flip(Var var) { words_[var / 64] ^= std::uint64_t{1} << var % 64; }
  void make_true(Lit lit) { words_[lit.var() / 64] ^= static_cast<std::uint64_t>(!holds(lit)) << lit.var() % 64; }

 private:
  Packed words_;
};

}  // namespace ratchet
