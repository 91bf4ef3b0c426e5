#include "ratchet/number.hpp"

#include <ostream>
#include <stdexcept>

#include "api/access.hpp"

namespace ratchet {

Decimal Access::decimal_of(const Number& number) {
  if (number.digits_.empty()) return {number.small_};
  std::string digits = number.digits_;
  const std::size_t point = std::min(digits.find('.'), digits.size());
  digits.erase(point, 1);
  return {*Integer::parse(digits), static_cast<std::uint32_t>(digits.size() - point)};
}

Number Access::number_of(const Decimal& decimal) {
  const Integer floor = decimal.floor();
  Number number(floor.to_int64());
  if (!floor.fits_int64() || !decimal.is_whole()) number.digits_ = decimal.to_string();
  return number;
}

Number::Number(std::string_view text) {
  const std::optional<Integer> integer = Integer::parse(text);
  if (!integer) throw std::invalid_argument(std::string("not a whole number: '").append(text).append("'"));
  *this = Access::number_of({*integer});
}

Number Number::decimal(std::string_view text) {
  const std::optional<Decimal> value = Decimal::parse(text);
  if (!value) throw std::invalid_argument(std::string("not a decimal number: '").append(text).append("'"));
  return Access::number_of(*value);
}

std::int64_t Number::to_int64() const {
  if (!digits_.empty()) throw std::overflow_error(digits_ + " is no integer of 64 bits");
  return small_;
}

std::string Number::to_string() const { return digits_.empty() ? std::to_string(small_) : digits_; }

std::strong_ordering operator<=>(const Number& left, const Number& right) {
  return Access::decimal_of(left) <=> Access::decimal_of(right);
}

std::ostream& operator<<(std::ostream& out, const Number& number) { return out << number.to_string(); }

}  // namespace ratchet
