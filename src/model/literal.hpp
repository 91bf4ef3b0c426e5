#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "model/integer.hpp"
#include "support/prefetch.hpp"

namespace ratchet {

using Var = std::uint32_t;

// Variables are numbered from 0 up to below this. The number itself stands for "no variable" and for the constants.
inline constexpr Var kNoVar = 0x7fffffff;

class Lit {
 public:
  constexpr Lit() = default;
  constexpr explicit Lit(Var var, bool negated = false) : code_(2 * var + static_cast<std::uint32_t>(negated)) {}

  static constexpr Lit from_code(std::uint32_t code) { return Lit(code >> 1U, (code & 1U) != 0); }

  constexpr Var var() const { return code_ >> 1U; }
  constexpr bool negated() const { return (code_ & 1U) != 0; }
  constexpr std::uint32_t code() const { return code_; }  // dense, for tables with an entry per literal

  constexpr Lit operator^(bool negate) const {
    Lit result = *this;
    result.code_ ^= static_cast<std::uint32_t>(negate);
    return result;
  }
  constexpr Lit operator~() const { return *this ^ true; }

  friend constexpr bool operator==(Lit left, Lit right) = default;
  friend constexpr bool operator<(Lit left, Lit right) { return left.code_ < right.code_; }

 private:
  std::uint32_t code_ = 0;
};

inline constexpr Lit kTrue(kNoVar);
inline constexpr Lit kFalse = ~kTrue;

struct Term {
  Integer coefficient;
  Lit literal;
};

// A value for every variable. It is stored by literal, because nearly all questions are about one.
class Assignment {
 public:
  Assignment() = default;
  explicit Assignment(Var variable_count) : values_(2 * std::size_t{variable_count}) {  // all false
    for (Var var = 0; var < variable_count; ++var) make_true(~Lit(var));
  }

  Var size() const { return static_cast<Var>(values_.size() / 2); }
  bool operator[](Var var) const { return holds(Lit(var)); }
  bool holds(Lit lit) const { return values_[lit.code()].holds; }
  Lit true_literal(Var var) const { return Lit(var, !(*this)[var]); }

  void expect(std::span<const Lit> literals) const {
    for (const Lit lit : literals) prefetch(&values_[lit.code()]);
  }
  void make_true(Lit lit) {
    values_[lit.code()].holds = true;
    values_[(~lit).code()].holds = false;
  }
  void flip(Var var) { make_true(~true_literal(var)); }

  friend bool operator==(const Assignment& left, const Assignment& right) = default;

 private:
  // A bare bool would be packed into bits, and a store to a char must be assumed to alias everything.
  struct Value {
    bool holds;
    bool operator==(const Value& other) const = default;
  };
  std::vector<Value> values_;
};

template <class Values>
std::vector<Lit> true_literals(const Values& values, Var variable_count) {
  std::vector<Lit> literals;
  literals.reserve(variable_count);
  for (Var var = 0; var < variable_count; ++var) literals.emplace_back(var, !values[var]);
  return literals;
}

// The values of the literals, if they name every variable. Of two on one variable, the first counts.
inline std::optional<Assignment> whole_assignment(std::span<const Lit> literals, Var variable_count) {
  if (literals.size() < variable_count) return std::nullopt;
  Assignment values(variable_count);
  std::vector<bool> named(variable_count, false);
  for (const Lit lit : literals) {
    if (named[lit.var()]) continue;
    named[lit.var()] = true;
    values.make_true(lit);
    --variable_count;
  }
  return variable_count == 0 ? std::optional(std::move(values)) : std::nullopt;
}

}  // namespace ratchet
