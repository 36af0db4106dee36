"""Exact values, read from the text that mpu prints: sums of terms such as -2/3*E(5)^2. Nothing is evaluated as code."""

from __future__ import annotations

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Any, Union

from ._rounding import Term, to_complex

# The least limit that sys.set_int_max_str_digits allows.
_ALWAYS_PRINTED = 640

_TERM = re.compile(
    r"""(?P<sign>[+-]?)
        (?: (?P<numerator>[0-9]+) (?:/(?P<denominator>[1-9][0-9]*))? (?:\*(?=E)|(?=[+-]|\Z)) | (?=E) )
        (?: E\((?P<order>[1-9][0-9]*)\) (?:\^(?P<power>[0-9]+))? )?
        (?=[+-]|\Z)""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Cyclotomic:
    """An irrational value, spelt as GAP prints it, with E(n) = exp(2πi/n). Rational values are Fractions instead.

    `complex`, `float` and `sympy.sympify` convert it. Each value has one spelling, so results compare exactly.
    """

    text: str

    def __post_init__(self) -> None:
        _terms(self.text)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Cyclotomic({self.text!r})"

    def __complex__(self) -> complex:
        return to_complex(_terms(self.text))

    def __float__(self) -> float:
        rounded = complex(self)
        if rounded.imag != 0:
            raise TypeError(f"{self} is not real; use complex()")
        return rounded.real

    def _repr_latex_(self) -> str:
        from ._latex import formula  # It runs mpu, through modules that import this one.

        return f"${formula(self.text)}$"

    def _sympy_(self) -> Any:
        import sympy

        summands = []
        for coefficient, order, power in _terms(self.text):
            root = sympy.exp(2 * sympy.pi * sympy.I * sympy.Rational(power, order))
            summands.append(sympy.Rational(coefficient.numerator, coefficient.denominator) * root)
        return sympy.Add(*summands)


Value = Union[Fraction, Cyclotomic]


class _LongInteger(int):
    """Python refuses to print an integer of thousands of digits."""

    def __repr__(self) -> str:
        return str(Decimal(self))


class _LongFraction(Fraction):
    def __repr__(self) -> str:
        return f"Fraction({spell(self.numerator)}, {spell(self.denominator)})"

    def __str__(self) -> str:
        return spell(self)

    def __reduce__(self) -> tuple[type[Fraction], tuple[int, int]]:
        return type(self), (self.numerator, self.denominator)


def integer(digits: str) -> int:
    """Unlike `int`, this reads any number of digits, and what it returns prints them."""
    return int(digits) if len(digits) < _ALWAYS_PRINTED else _LongInteger(Decimal(digits))


def fraction(text: str) -> Fraction:
    numerator, _, denominator = text.partition("/")
    kind = Fraction if len(text) < _ALWAYS_PRINTED else _LongFraction
    return kind(integer(numerator), integer(denominator or "1"))


def value(text: str) -> Value:
    return Cyclotomic(text) if "E" in text else fraction(text)


def value_or_text(text: str) -> Value | str:
    """An expression in couplings or free angles stays text."""
    try:
        _terms(text)
    except ValueError:
        return text
    return value(text)


def optional_value(text: str | None) -> Value | None:
    return None if text is None else value(text)


def spell(number: object) -> str:
    """Unlike `str`, this writes any number of digits."""
    if not isinstance(number, (int, Fraction)):
        return str(number)
    numerator = str(Decimal(number.numerator))
    return numerator if number.denominator == 1 else f"{numerator}/{Decimal(number.denominator)}"


def _terms(text: str) -> list[Term]:
    terms: list[Term] = []
    position = 0
    while position < len(text) or not terms:
        match = _TERM.match(text, position)
        if match is None or match.end() == position:
            raise ValueError(f"{text!r} is not a sum of terms such as -2/3*E(5)^2")
        coefficient = fraction(f"{match['sign']}{match['numerator'] or 1}/{match['denominator'] or 1}")
        terms.append((coefficient, int(match["order"] or 1), int(match["power"] or 1)))
        position = match.end()
    return terms
