#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "cdcl/short_clauses.hpp"
#include "cdcl/trail.hpp"
#include "cdcl/watch_list.hpp"
#include "model/rows.hpp"
#include "proof/writer.hpp"

namespace ratchet::cdcl {

// The glue of a constraint that was given rather than learned, and is therefore never forgotten.
inline constexpr std::uint32_t kGiven = 0;

// Clauses of two or more literals, propagated by two watched literals with a blocking literal each (Chu, Harwood and
// Stuckey). Binary clauses live in the watch lists alone, and the model's short clauses in lists that solvers share.
class ClauseStore {
 public:
  ClauseStore(Trail& trail, std::shared_ptr<const ShortClauses> short_clauses, proof::Writer* proof)
      : trail_(trail), short_clauses_(std::move(short_clauses)), proof_(proof) {}

  void grow(Var variable_count) { watches_.resize(2 * std::size_t{variable_count}); }
  void reserve_for(const Rows& rows);

  // Watches the first two literals. Returns the reason with which the clause would imply the first.
  Reason add(std::span<const Lit> clause, std::uint32_t glue) { return put(arena_.size(), clause, glue); }

  std::optional<Conflict> propagate();
  void rewind(std::uint32_t trail_size) { head_ = std::min(head_, trail_size); }

  std::span<const Lit> literals(std::uint32_t clause) const { return {&arena_[clause], word(clause, kSize)}; }
  std::uint32_t glue(std::uint32_t clause) const { return word(clause, kMerit) / kGlueUnit; }

  // Notes that a learned clause took part in a conflict, with this glue.
  void touch(std::uint32_t clause, std::uint32_t glue);

  // The learned clauses of the two better tiers that vivification has not tried.
  std::vector<std::uint32_t> to_vivify() const;
  void note_vivified(std::uint32_t clause) { set_word(clause, kMerit, word(clause, kMerit) | kVivified); }
  void drop(std::uint32_t clause) {
    set_word(clause, kMerit, word(clause, kMerit) | kDropped);
  }  // at the next reduction

  // Once all is propagated: each long clause is in the lists of its first two literals, and none is unit or false.
  bool watches_hold() const;

  std::size_t learned_words() const { return learned_words_; }

  // Whether the learned clauses take more words than the given ones and the budget together.
  bool exceed(std::size_t budget) const { return learned_words_ > arena_.size() - learned_words_ + budget; }

  // At level 0, forgets most learned clauses that were not used lately or, if they exceed the budget, the worse half of
  // all. With `simplify` it also removes what the fixed variables have settled from all clauses; without, its cost does
  // not depend on the given ones.
  void reduce(bool simplify, std::size_t budget);

  std::uint64_t propagations() const { return propagations_; }

 private:
  // A clause is known by the place of its first literal. These words stand before it.
  enum Word : std::uint8_t { kSearchFrom = 1, kSize, kMerit, kHeader = kMerit };
  // The merit holds the number of reductions that the clause will survive unused, then two flags, and then the glue.
  enum Merit : std::uint8_t { kUseCounts = 4, kVivified = kUseCounts, kDropped = 8, kGlueUnit = 16 };
  static constexpr std::uint32_t kBinary = 0;

  struct Watch {
    Lit blocker;
    std::uint32_t clause = kBinary;
  };

  std::uint32_t word(std::uint32_t clause, Word which) const { return arena_[clause - which].code(); }
  void set_word(std::uint32_t clause, Word which, std::uint32_t value) {
    arena_[clause - which] = Lit::from_code(value);
  }
  std::uint32_t after(std::uint32_t clause) const { return clause + word(clause, kSize) + kHeader; }

  Reason put(std::size_t start, std::span<const Lit> clause, std::uint32_t glue);  // header first
  void imply(Lit lit, Reason reason);
  std::optional<Conflict> visit_short_clauses(Lit falsified, std::uint64_t& ticks);
  std::optional<Conflict> visit_watches(Lit falsified, std::uint64_t& ticks);
  Lit* find_unfalsified(std::uint32_t clause, std::uint64_t& ticks);
  void sort_worst_first(std::vector<std::uint32_t>& clauses) const;
  std::vector<std::uint32_t> pick_useless();
  std::vector<std::uint32_t> pick_worse_half() const;
  void unwatch_from(std::uint32_t first);

  Trail& trail_;
  std::shared_ptr<const ShortClauses> short_clauses_;
  proof::Writer* proof_;
  std::vector<Lit> arena_;
  std::vector<WatchList<Watch>> watches_;
  std::optional<std::uint32_t> first_learned_;
  std::size_t learned_words_ = 0;
  std::uint32_t head_ = 0;
  std::uint64_t propagations_ = 0;
};

}  // namespace ratchet::cdcl
