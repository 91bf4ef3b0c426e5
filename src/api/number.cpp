#include "ratchet/number.hpp"

#include <ostream>
#include <stdexcept>

#include "api/access.hpp"

namespace ratchet {

Integer Access::integer_of(const Number& number) {
  return number.digits_.empty() ? Integer(number.small_) : *Integer::parse(number.digits_);
}

Number Access::number_of(const Integer& integer) {
  Number number(integer.to_int64());
  if (!integer.fits_int64()) number.digits_ = integer.to_string();
  return number;
}

Number::Number(std::string_view text) {
  const std::optional<Integer> integer = Integer::parse(text);
  if (!integer) throw std::invalid_argument(std::string("not a whole number: '").append(text).append("'"));
  *this = Access::number_of(*integer);
}

std::int64_t Number::to_int64() const {
  if (!digits_.empty()) throw std::overflow_error(digits_ + " does not fit 64 bits");
  return small_;
}

std::string Number::to_string() const { return digits_.empty() ? std::to_string(small_) : digits_; }

std::strong_ordering operator<=>(const Number& left, const Number& right) {
  return Access::integer_of(left) <=> Access::integer_of(right);
}

std::ostream& operator<<(std::ostream& out, const Number& number) { return out << number.to_string(); }

}  // namespace ratchet
