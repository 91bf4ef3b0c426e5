"""Exact numbers. Decimal's own arithmetic would round them to its context."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import MAX_EMAX, MAX_PREC, MIN_EMIN, Context, Decimal
from numbers import Integral

Number = int | float | Decimal
EXACT = Context(prec=MAX_PREC, Emax=MAX_EMAX, Emin=MIN_EMIN)


def decimal_of(number: Number) -> Decimal:
    """A float means its shortest decimal form."""
    if not isinstance(number, (Integral, Decimal)) and not hasattr(number, "is_integer"):
        raise TypeError(f"expected an integer, a float or a Decimal, not {number!r}")
    value = Decimal(int(number) if isinstance(number, Integral) else str(number))
    if not value.is_finite():
        raise ValueError(f"expected a finite number, not {number!r}")
    return value


def places_of(numbers: Iterable[Number]) -> int:
    """How many digits after the point it takes to write them all."""
    fractions = (decimal_of(number).normalize(EXACT) for number in numbers if type(number) is not int)
    return max([0, *(-int(fraction.as_tuple().exponent) for fraction in fractions)])


def shifted(number: Number, places: int) -> int | Decimal:
    """The number times 10 ** places, as an int if it is whole."""
    if places == 0 and type(number) is int:
        return number
    value = decimal_of(number).scaleb(places, EXACT)
    return int(value) if value == value.to_integral_value() else value.normalize(EXACT)
