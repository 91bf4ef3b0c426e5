// GCC 12 sees an overlapping copy that is not there when Boost assigns a short literal to a string.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wrestrict"
#endif

#include "model/integer.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <limits>
#include <numeric>
#include <ostream>

namespace ratchet {

using Unbounded =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

struct Integer::Big {
  Unbounded value;
};

namespace {

// A value as mantissa * 2^exponent, with the mantissa inside the range of a double.
std::pair<double, int> split(const Unbounded& value) {
  if (value == 0) return {0, 0};
  const Unbounded magnitude = abs(value);
  const int exponent = std::max(0, static_cast<int>(msb(magnitude)) - 62);
  const Unbounded mantissa = magnitude >> static_cast<unsigned>(exponent);
  return {value.sign() * mantissa.convert_to<double>(), exponent};
}

}  // namespace

void Integer::Release::operator()(const Big* big) const { std::default_delete<const Big>()(big); }

Integer::BigPointer Integer::clone(const Big& big) { return BigPointer(std::make_unique<Big>(big).release()); }

Integer::Big Integer::widened() const { return big_ ? *big_ : Big{small_}; }

void Integer::assign(const Big& big) {
  using Limits = std::numeric_limits<std::int64_t>;
  const bool fits = big.value >= Limits::min() && big.value <= Limits::max();
  small_ = fits ? big.value.convert_to<std::int64_t>() : 0;
  big_ = fits ? nullptr : clone(big);
}

Integer& Integer::apply(Operation operation, const Integer& other) {
  Big left = widened();
  const Big right = other.widened();
  switch (operation) {
    case Operation::add: left.value += right.value; break;
    case Operation::subtract: left.value -= right.value; break;
    case Operation::multiply: left.value *= right.value; break;
    case Operation::divide: left.value /= right.value; break;
    case Operation::gcd: left.value = boost::multiprecision::gcd(left.value, right.value); break;
  }
  assign(left);
  return *this;
}

std::strong_ordering Integer::compare_big(const Integer& left, const Integer& right) {
  if (!left.big_) return 0 <=> right.big_->value.sign();
  if (!right.big_) return left.big_->value.sign() <=> 0;
  return left.big_->value.compare(right.big_->value) <=> 0;
}

std::optional<Integer> Integer::parse(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  if (text.empty()) return std::nullopt;
  constexpr std::size_t kDigitsPerWord = 18;
  Integer value;
  for (std::size_t start = 0; start < text.size(); start += kDigitsPerWord) {
    std::int64_t word = 0;
    std::int64_t scale = 1;
    for (const char digit : text.substr(start, kDigitsPerWord)) {
      if (digit < '0' || digit > '9') return std::nullopt;
      word = word * 10 + (digit - '0');
      scale *= 10;
    }
    value *= scale;
    value += word;
  }
  return negative ? -value : value;
}

std::string Integer::to_string() const { return big_ ? big_->value.str() : std::to_string(small_); }

Integer gcd(Integer left, const Integer& right) {
  if (left.big_ || right.big_ || left.small_ < 0 || right.small_ < 0) return left.apply(Integer::Operation::gcd, right);
  return std::gcd(left.small_, right.small_);
}

double ratio(const Integer& dividend, const Integer& divisor) {
  if (!dividend.big_ && !divisor.big_)
    return static_cast<double>(dividend.small_) / static_cast<double>(divisor.small_);
  constexpr int kLargestExponent = 400;  // leaves room to multiply two results
  const auto [top, top_exponent] = split(dividend.widened().value);
  const auto [bottom, bottom_exponent] = split(divisor.widened().value);
  return std::ldexp(top / bottom, std::min(top_exponent - bottom_exponent, kLargestExponent));
}

std::ostream& operator<<(std::ostream& out, const Integer& value) { return out << value.to_string(); }

}  // namespace ratchet
