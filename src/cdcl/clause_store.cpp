#include "cdcl/clause_store.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <stdexcept>
#include <utility>

#include "cdcl/fixed_literals.hpp"
#include "support/prefetch.hpp"

namespace ratchet::cdcl {
namespace {

// The three tiers of Oh: the core is kept within the budget, and the middle tier survives two reductions after each
// use. The rest compete at every reduction, as in Kissat, since keeping them slows propagation by more than they save.
constexpr std::uint32_t kCoreGlue = 2;
constexpr std::uint32_t kMiddleGlue = 6;
constexpr std::uint32_t kMostGlue = 1U << 20U;

std::uint32_t reductions_spared(std::uint32_t glue) { return glue <= kMiddleGlue ? 2 : 0; }

}  // namespace

void ClauseStore::reserve_for(const Rows& rows) {
  std::vector<std::uint32_t> counts(watches_.size(), 0);
  std::size_t words = arena_.size();
  for (RowId row = 0; row < rows.size(); ++row) {
    const std::span<const Lit> clause = rows.literals(row);
    if (!rows.is_clause(row) || clause.size() <= 3) continue;
    ++counts[clause[0].code()];
    ++counts[clause[1].code()];
    words += kHeader + clause.size();
  }
  arena_.reserve(words + words / 2);
  for (std::size_t code = 0; code < counts.size(); ++code) {
    if (counts[code] > 0) watches_[code].make_room_for(counts[code]);
  }
}

Reason ClauseStore::put(std::size_t start, std::span<const Lit> clause, std::uint32_t glue) {
  assert(clause.size() >= 2);
  std::uint32_t place = kBinary;
  if (clause.size() > 2) {
    if (start + clause.size() + 2 * std::size_t{kHeader} > std::numeric_limits<std::uint32_t>::max()) {
      throw std::length_error("too many clauses for conflict-driven search");
    }
    place = static_cast<std::uint32_t>(start + kHeader);
    arena_.resize(std::max(arena_.size(), place + clause.size()));
    std::ranges::copy(clause, &arena_[place]);
    set_word(place, kSearchFrom, 2);
    set_word(place, kSize, static_cast<std::uint32_t>(clause.size()));
    set_word(place, kMerit, std::min(glue, kMostGlue) * kGlueUnit + reductions_spared(glue));
    if (glue != kGiven) learned_words_ += kHeader + clause.size();
    if (glue != kGiven && !first_learned_) first_learned_ = place;
  }
  watches_[clause[0].code()].push_back({clause[1], place});
  watches_[clause[1].code()].push_back({clause[0], place});
  trail_.charge(8 + clause.size());
  return place == kBinary ? Reason(clause[1]) : Reason(Reason::kClause, place);
}

inline void ClauseStore::imply(Lit lit, Reason reason) {
  trail_.assign(lit, reason);
  prefetch(watches_[(~lit).code()].begin());
  if (short_clauses_->covers(lit)) prefetch(short_clauses_->binaries(~lit).data());
}

// Resuming where the last search ended avoids quadratic work on long clauses (Gent).
inline Lit* ClauseStore::find_unfalsified(std::uint32_t clause, std::uint64_t& ticks) {
  Lit* const first = &arena_[clause];
  Lit* const middle = first + word(clause, kSearchFrom);
  Lit* const end = first + word(clause, kSize);
  Lit* found = middle;
  while (found != end && trail_.is_false(*found)) ++found;
  ticks += static_cast<std::uint64_t>(found - middle) / 4;
  if (found == end) {
    found = first + 2;
    while (found != middle && trail_.is_false(*found)) ++found;
    ticks += static_cast<std::uint64_t>(found - first) / 4;
    if (found == middle) return nullptr;
  }
  set_word(clause, kSearchFrom, static_cast<std::uint32_t>(found - first));
  return found;
}

inline std::optional<Conflict> ClauseStore::visit_short_clauses(Lit falsified, std::uint64_t& ticks) {
  if (!short_clauses_->covers(falsified)) return std::nullopt;
  const std::span<const Lit> binaries = short_clauses_->binaries(falsified);
  const std::span<const Lit> ternaries = short_clauses_->ternaries(falsified);
  ticks += (binaries.size() + ternaries.size()) / 2;
  for (const Lit implied : binaries) {
    if (trail_.is_true(implied)) continue;
    if (trail_.is_false(implied)) return Conflict{Reason(falsified), implied};
    imply(implied, Reason(falsified));
  }
  for (std::size_t at = 0; at < ternaries.size(); at += 2) {
    Lit implied = ternaries[at];
    Lit third = ternaries[at + 1];
    if (trail_.sign(implied) + trail_.sign(third) >= 0) continue;  // one is true, or both are open
    if (trail_.is_open(third)) std::swap(implied, third);
    if (trail_.is_false(implied)) return Conflict{Reason(falsified, third), implied};
    imply(implied, Reason(falsified, third));
  }
  return std::nullopt;
}

inline std::optional<Conflict> ClauseStore::visit_watches(Lit falsified, std::uint64_t& ticks) {
  WatchList<Watch>& watches = watches_[falsified.code()];
  std::optional<Conflict> conflict;
  Watch* kept = watches.begin();
  Watch* next = kept;
  const Watch* const end = watches.end();
  ticks += 6 + watches.size() / 2;
  while (next != end) {
    const Watch watch = *kept++ = *next++;
    if (trail_.is_true(watch.blocker)) continue;
    Lit implied = watch.blocker;
    Reason reason(falsified);
    if (watch.clause != kBinary) {
      ticks += 5;
      Lit* const pair = &arena_[watch.clause];
      implied = Lit::from_code(pair[0].code() ^ pair[1].code() ^ falsified.code());
      kept[-1].blocker = implied;
      if (trail_.is_true(implied)) continue;
      if (Lit* const found = find_unfalsified(watch.clause, ticks)) {
        if (trail_.is_true(*found)) {
          kept[-1].blocker = *found;
          continue;
        }
        pair[0] = implied;
        pair[1] = std::exchange(*found, falsified);
        watches_[pair[1].code()].push_back(*--kept);
        continue;
      }
      reason = Reason(Reason::kClause, watch.clause);
    }
    if (trail_.is_false(implied)) {
      conflict = Conflict{reason, implied};
      break;
    }
    imply(implied, reason);
  }
  watches.erase(kept, next);
  return conflict;
}

std::optional<Conflict> ClauseStore::propagate() {
  std::optional<Conflict> conflict;
  std::uint64_t ticks = 0;
  std::uint32_t head = head_;
  for (; !conflict && head < trail_.size(); ++head) {
    conflict = visit_short_clauses(~trail_[head], ticks);
    if (!conflict) conflict = visit_watches(~trail_[head], ticks);
  }
  propagations_ += head - std::exchange(head_, head);
  trail_.charge(ticks);
  return conflict;
}

void ClauseStore::touch(std::uint32_t clause, std::uint32_t glue) {
  glue = std::clamp(glue, 1U, this->glue(clause));
  set_word(clause, kMerit, glue * kGlueUnit + (word(clause, kMerit) & kVivified) + reductions_spared(glue));
}

std::vector<std::uint32_t> ClauseStore::to_vivify() const {
  std::vector<std::uint32_t> clauses;
  for (std::uint32_t clause = first_learned_.value_or(~0U); clause < arena_.size(); clause = after(clause)) {
    if (glue(clause) != kGiven && glue(clause) <= kMiddleGlue && (word(clause, kMerit) & kVivified) == 0)
      clauses.push_back(clause);
  }
  return clauses;
}

bool ClauseStore::watches_hold() const {
  std::size_t unmatched = 0;
  for (std::uint32_t clause = kHeader; clause < arena_.size(); clause = after(clause), unmatched += 2) {
    const std::span<const Lit> lits = literals(clause);
    const bool satisfied = std::ranges::any_of(lits, [&](Lit lit) { return trail_.is_true(lit); });
    if (!satisfied && !(trail_.is_open(lits[0]) && trail_.is_open(lits[1]))) return false;
  }
  for (std::uint32_t code = 0; code < watches_.size(); ++code) {
    for (const Watch watch : watches_[code]) {
      if (watch.clause == kBinary) continue;
      if (arena_[watch.clause].code() != code && arena_[watch.clause + 1].code() != code) return false;
      --unmatched;
    }
  }
  return unmatched == 0;
}

void ClauseStore::sort_worst_first(std::vector<std::uint32_t>& clauses) const {
  const auto badness = [this](std::uint32_t clause) { return std::tuple(glue(clause), word(clause, kSize), ~clause); };
  std::sort(clauses.begin(), clauses.end(), [&](auto left, auto right) { return badness(left) > badness(right); });
}

// Ages the learned clauses, and returns the worse three quarters of those that have run out.
std::vector<std::uint32_t> ClauseStore::pick_useless() {
  std::vector<std::uint32_t> useless;
  for (std::uint32_t clause = first_learned_.value_or(~0U); clause < arena_.size(); clause = after(clause)) {
    if (glue(clause) <= kCoreGlue) continue;
    if (word(clause, kMerit) % kUseCounts == 0) {
      useless.push_back(clause);
    } else {
      set_word(clause, kMerit, word(clause, kMerit) - 1);
    }
  }
  sort_worst_first(useless);
  useless.resize(useless.size() * 3 / 4);
  return useless;
}

std::vector<std::uint32_t> ClauseStore::pick_worse_half() const {
  std::vector<std::uint32_t> learned;
  for (std::uint32_t clause = *first_learned_; clause < arena_.size(); clause = after(clause)) {
    if (glue(clause) != kGiven) learned.push_back(clause);
  }
  sort_worst_first(learned);
  std::size_t count = 0;
  for (std::size_t words = 0; 2 * words < learned_words_; ++count) words += kHeader + word(learned[count], kSize);
  learned.resize(count);
  return learned;
}

void ClauseStore::unwatch_from(std::uint32_t first) {
  std::vector<bool> clean(watches_.size(), false);
  for (std::uint32_t clause = first; clause < arena_.size(); clause = after(clause)) {
    for (const Lit lit : literals(clause).first(2)) {
      if (clean[lit.code()]) continue;
      clean[lit.code()] = true;
      trail_.charge(8 + watches_[lit.code()].size());
      watches_[lit.code()].erase_if([&](Watch watch) {
        return watch.clause >= first || (watch.clause == kBinary && trail_.is_true(watch.blocker));
      });
    }
  }
}

void ClauseStore::reduce(bool simplify, std::size_t budget) {
  assert(trail_.level() == 0 && head_ == trail_.size());
  if (!simplify && !first_learned_) return;
  std::vector<std::uint32_t> useless = exceed(budget) ? pick_worse_half() : pick_useless();
  std::sort(useless.begin(), useless.end());
  const std::uint32_t first = simplify ? std::uint32_t{kHeader} : *first_learned_;
  unwatch_from(first);
  first_learned_.reset();
  learned_words_ = 0;
  auto next_useless = useless.begin();
  std::vector<Lit> clause;
  std::size_t kept_words = first - kHeader;
  for (std::uint32_t next = first; next < arena_.size();) {
    const std::uint32_t at = std::exchange(next, after(next));
    const std::span<const Lit> before = literals(at);
    const bool is_useless = next_useless != useless.end() && *next_useless == at;
    if (is_useless) ++next_useless;
    const bool is_dropped = (word(at, kMerit) & kDropped) != 0;
    if (is_useless || is_dropped || std::ranges::any_of(before, [&](Lit lit) { return trail_.is_true(lit); })) {
      if (proof_ != nullptr) proof_->remove_clause(before);
      continue;
    }
    clause.assign(before.begin(), before.end());
    std::erase_if(clause, [&](Lit lit) { return trail_.is_false(lit); });  // two remain, as all is propagated
    if (proof_ != nullptr && clause.size() < before.size()) {
      proof::Derivation steps = proof_->derivation(proof_->find_clause(before));
      for (const Lit lit : before) drop_if_fixed(trail_, *proof_, 1, lit, steps);
      proof_->add_clause(clause, proof_->by_cutting_planes(steps));
      proof_->remove_clause(before);
    }
    const std::uint32_t merit = word(at, kMerit);
    const Reason kept = put(kept_words, clause, merit / kGlueUnit);
    if (kept.kind() != Reason::kClause) continue;
    set_word(kept.index(), kMerit, merit);
    kept_words = kept.index() + clause.size();
  }
  arena_.resize(kept_words);
}

}  // namespace ratchet::cdcl
