#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <span>
#include <vector>

#include "model/literal.hpp"

namespace ratchet::cdcl {

using Level = std::uint32_t;

// The constraint that implied a literal, or that is in conflict.
class Reason {
 public:
  enum Kind : std::uint8_t { kDecision, kNarrow, kWide, kPropagator, kClause, kBinary, kTernary };

  Reason() = default;
  Reason(Kind kind, std::uint32_t index) : index_(index), kind_(kind) {}

  // A short clause is in no store, so its false literals stand here.
  explicit Reason(Lit other) : Reason(kBinary, other.code()) {}
  Reason(Lit other, Lit third) : index_(other.code()), kind_(kTernary + third.code()) { assert(kind() == kTernary); }

  Kind kind() const { return static_cast<Kind>(std::min<std::uint32_t>(kind_, kTernary)); }
  bool is_linear() const { return kind_ > kDecision && kind_ < kClause; }
  bool is_short() const { return kind_ >= kBinary; }
  std::uint32_t index() const { return index_; }  // in the store of its kind
  Lit other() const { return Lit::from_code(index_); }
  Lit third() const { return Lit::from_code(kind_ - kTernary); }

 private:
  std::uint32_t index_ = 0;
  std::uint32_t kind_ = kDecision;  // what exceeds kTernary is the third literal, which keeps a reason in 8 bytes
};

struct Conflict {
  Reason reason;
  Lit second = kFalse;  // the literal that a short clause would have implied
};

// The partial assignment, in the order in which it was made.
class Trail {
 public:
  void grow(Var variable_count) {
    values_.resize(2 * std::size_t{variable_count}, Value::open);
    places_.resize(variable_count);
    literals_.resize(variable_count);
  }

  Var variable_count() const { return static_cast<Var>(places_.size()); }
  bool is_true(Lit lit) const { return values_[lit.code()] == Value::yes; }
  bool is_false(Lit lit) const { return values_[lit.code()] == Value::no; }
  bool is_open(Lit lit) const { return values_[lit.code()] == Value::open; }
  int sign(Lit lit) const { return static_cast<int>(values_[lit.code()]); }  // 1 if true, -1 if false, 0 if open
  bool is_fixed(Lit lit) const { return !is_open(lit) && level(lit.var()) == 0; }
  bool is_false_before(Lit lit, std::uint32_t end) const { return is_false(lit) && position(lit.var()) < end; }

  // Of an assigned variable.
  Level level(Var var) const { return places_[var].level; }
  std::uint32_t position(Var var) const { return places_[var].position; }
  Reason reason(Var var) const { return places_[var].reason; }

  std::uint32_t size() const { return size_; }
  Lit operator[](std::uint32_t position) const { return literals_[position]; }
  std::span<const Lit> from(std::uint32_t position) const { return {literals_.data() + position, size_ - position}; }

  Level level() const { return level_; }
  std::uint32_t end_of(Level level) const { return level < level_ ? level_ends_[level] : size_; }

  std::vector<Lit> decisions() const {
    std::vector<Lit> decisions;
    for (Level level = 0; level < level_; ++level) {
      if (end_of(level) < end_of(level + 1)) decisions.push_back(literals_[end_of(level)]);
    }
    return decisions;
  }

  void open_level() {
    level_ends_.push_back(size_);
    ++level_;
  }

  void assign(Lit lit, Reason reason) {
    assert(is_open(lit));
    values_[lit.code()] = Value::yes;
    values_[(~lit).code()] = Value::no;
    places_[lit.var()] = {level_, size_, reason};
    literals_[size_++] = lit;
  }

  // Calls `release(lit)` for each literal above the level.
  template <class Release>
  void backtrack(Level level, Release release) {
    assert(level <= level_);
    const std::uint32_t end = end_of(level);
    for (const Lit lit : from(end)) {
      values_[lit.code()] = values_[(~lit).code()] = Value::open;
      release(lit);
    }
    charge(size_ - end);
    size_ = end;
    level_ = level;
    level_ends_.resize(level);
  }

  std::uint64_t ticks() const { return ticks_; }
  void charge(std::uint64_t ticks) { ticks_ += ticks; }
  void refund(std::uint64_t ticks) { ticks_ -= ticks; }

 private:
  enum class Value : std::int8_t { no = -1, open, yes };
  struct Place {
    Level level = 0;
    std::uint32_t position = 0;
    Reason reason;
  };

  std::vector<Value> values_;
  std::vector<Place> places_;
  std::vector<Lit> literals_;
  std::vector<std::uint32_t> level_ends_;
  std::uint32_t size_ = 0;
  Level level_ = 0;
  std::uint64_t ticks_ = 0;
};

}  // namespace ratchet::cdcl
