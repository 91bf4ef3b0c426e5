#pragma once

#include <span>
#include <vector>

#include "model/rows.hpp"
#include "support/stamp_set.hpp"

namespace ratchet::annealing {

// How far some clauses determine a variable.
enum class Definability : std::uint8_t {
  none,
  guarded,  // wherever the literals that they all share are false
  total,
};

// Looks among a variable's clauses for some that leave it no choice: without it, they cannot all hold. That finds any
// gate, whatever its encoding (definition mining, by Fleury and Biere).
class DefinabilityTest {
 public:
  DefinabilityTest(const Rows& rows, std::size_t literal_codes);

  // The clauses are those with the variable and those with its negation.
  Definability test(Var var, std::span<const RowId> positive, std::span<const RowId> negative);

  std::span<const RowId> gate() const { return gate_; }    // the clauses that the last test rests on
  std::span<const Lit> guards() const { return guards_; }  // the literals that all of those have
  std::uint64_t ticks() const { return ticks_; }

 private:
  void join(RowId row, bool is_of_many);
  void group_by_clashes(Var var, std::span<const RowId> few, std::span<const RowId> many);
  std::uint32_t root_of(std::uint32_t node);
  Definability test_group(Var var, std::span<const RowId> group);
  bool is_refutable(std::span<const RowId> group);
  bool is_false(Lit lit) const { return is_false_[lit.code()]; }
  void falsify(Lit lit);
  void undo_to(std::size_t size);

  const Rows& rows_;
  StampSet seen_;
  std::vector<std::uint32_t> node_of_;  // by literal, once it is seen
  std::vector<std::uint32_t> parents_;  // a forest of clauses and literals, with a tree for each group
  std::vector<std::pair<std::uint32_t, RowId>> grouped_;
  std::vector<RowId> group_;
  std::vector<RowId> gate_;
  std::vector<Lit> guards_;
  std::vector<bool> is_false_;  // by literal
  std::vector<Lit> falsified_;
  std::uint32_t splits_left_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::annealing
