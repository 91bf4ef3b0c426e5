#include "numbers.hpp"

#include <stdexcept>

namespace ratchet::python {
namespace {

namespace nb = nanobind;

// Unlike int, it converts from and to text of any length.
nb::object decimal_type() { return nb::module_::import_("decimal").attr("Decimal"); }

}  // namespace

Number number_of(nb::handle value) {
  if (PyIndex_Check(value.ptr()) != 0) {
    const nb::object whole = nb::steal(PyNumber_Index(value.ptr()));
    if (!whole.is_valid()) throw nb::python_error();
    std::int64_t small = 0;
    return nb::try_cast(whole, small) ? Number(small) : Number(nb::str(decimal_type()(whole)).c_str());
  }
  if (nb::hasattr(value, "as_integer_ratio")) return Number::decimal(nb::str(value).c_str());
  throw nb::type_error((std::string("expected a number, not ") + nb::repr(value).c_str()).c_str());
}

nb::object object_of(const Number& number) {
  constexpr std::size_t kShortText = 18;
  const std::string text = number.to_string();
  const bool whole = text.find('.') == std::string::npos;
  if (whole && text.size() <= kShortText) return nb::int_(number.to_int64());
  const nb::object decimal = decimal_type()(text.c_str());
  return whole ? nb::int_(decimal) : decimal;
}

}  // namespace ratchet::python
