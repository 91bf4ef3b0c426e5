#pragma once

#include <compare>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace ratchet {

// An exact integer of any size. It is an int64_t until that overflows, so one code path serves small and huge numbers
// at nearly the speed of the small ones, and only integer.cpp has to compile Boost.Multiprecision.
class Integer {
 public:
  Integer() = default;
  Integer(std::int64_t value) : small_(value) {}  // NOLINT(google-explicit-constructor): a lossless widening
  Integer(const Integer& other) : small_(other.small_), big_(other.big_ ? clone(*other.big_) : nullptr) {}
  Integer(Integer&& other) noexcept = default;
  Integer& operator=(const Integer& other) { return *this = Integer(other); }
  Integer& operator=(Integer&& other) noexcept = default;
  ~Integer() = default;

  // Decimal digits after an optional sign.
  static std::optional<Integer> parse(std::string_view text);

  bool fits_int64() const { return !big_; }
  std::int64_t to_int64() const { return small_; }  // only if it fits
  std::string to_string() const;

  Integer& operator+=(const Integer& other) {
    std::int64_t sum = 0;
    if (big_ || other.big_ || __builtin_add_overflow(small_, other.small_, &sum)) return apply(Operation::add, other);
    small_ = sum;
    return *this;
  }

  Integer& operator-=(const Integer& other) {
    std::int64_t rest = 0;
    if (big_ || other.big_ || __builtin_sub_overflow(small_, other.small_, &rest)) {
      return apply(Operation::subtract, other);
    }
    small_ = rest;
    return *this;
  }

  Integer& operator*=(const Integer& other) {
    std::int64_t product = 0;
    if (big_ || other.big_ || __builtin_mul_overflow(small_, other.small_, &product)) {
      return apply(Operation::multiply, other);
    }
    small_ = product;
    return *this;
  }

  // Rounds towards zero.
  Integer& operator/=(const Integer& other) {
    if (big_ || other.big_ || other.small_ <= 0) return apply(Operation::divide, other);
    small_ /= other.small_;
    return *this;
  }

  friend Integer operator+(Integer left, const Integer& right) { return std::move(left += right); }
  friend Integer operator-(Integer left, const Integer& right) { return std::move(left -= right); }
  friend Integer operator*(Integer left, const Integer& right) { return std::move(left *= right); }
  friend Integer operator/(Integer left, const Integer& right) { return std::move(left /= right); }
  friend Integer operator-(const Integer& value) { return Integer() - value; }

  friend std::strong_ordering operator<=>(const Integer& left, const Integer& right) {
    return left.big_ || right.big_ ? compare_big(left, right) : left.small_ <=> right.small_;
  }
  friend bool operator==(const Integer& left, const Integer& right) { return std::is_eq(left <=> right); }

  friend Integer gcd(Integer left, const Integer& right);

  // The quotient as a double, however large the two are. It saturates instead of becoming infinite.
  friend double ratio(const Integer& dividend, const Integer& divisor);

  friend std::ostream& operator<<(std::ostream& out, const Integer& value);

 private:
  struct Big;
  struct Release {
    void operator()(const Big* big) const;
  };
  using BigPointer = std::unique_ptr<const Big, Release>;
  enum class Operation { add, subtract, multiply, divide, gcd };

  static BigPointer clone(const Big& big);
  static std::strong_ordering compare_big(const Integer& left, const Integer& right);
  Integer& apply(Operation operation, const Integer& other);
  Big widened() const;
  void assign(const Big& big);

  std::int64_t small_ = 0;
  BigPointer big_;  // set exactly when the value does not fit small_
};

}  // namespace ratchet
