"""Polynomials as lists of coefficients, and smooth functions of floats as polynomials that match them to rounding."""

from collections.abc import Callable, Sequence
from itertools import pairwise, zip_longest
from math import factorial
from typing import Any, TypeAlias

import numpy as np
from numpy.polynomial import Chebyshev, chebyshev
from numpy.polynomial import Polynomial as PowerSeries

from frameslib.tolerances import LAST_BIT, NEGLIGIBLE, ROUNDING, SIX_DIGITS

Polynomial: TypeAlias = Sequence[Any]
"""Coefficients from the constant up."""


def value_of(polynomial: Polynomial, x: Any) -> Any:
    result = 0 * x
    for coefficient in reversed(polynomial):
        result = result * x + coefficient
    return result


def derivative(polynomial: Polynomial) -> Polynomial:
    return [power * c for power, c in enumerate(polynomial)][1:]


def integral(polynomial: Polynomial, constant: Any) -> Polynomial:
    return [constant, *(c / (power + 1) for power, c in enumerate(polynomial))]


def plus(*polynomials: Polynomial) -> Polynomial:
    return [sum(column) for column in zip_longest(*polynomials, fillvalue=0)]


def scaled(polynomial: Polynomial, factor: Any) -> Polynomial:
    return [c * factor for c in polynomial]


def product(first: Polynomial, second: Polynomial) -> Polynomial:
    return plus(*([*[0 * c] * power, *scaled(first, c)] for power, c in enumerate(second)))


def shifted(polynomial: Polynomial, origin: Any) -> Polynomial:
    """The same curve, with distances measured from a new origin."""
    result = []
    for power in range(len(polynomial)):
        result.append(value_of(polynomial, origin) / factorial(power))
        polynomial = derivative(polynomial)
    return result


class _Nodes:
    """Chebyshev's points between 0 and 1, and the matrix from values there to coefficients of his polynomials."""

    def __init__(self, count: int) -> None:
        self.places = (chebyshev.chebpts1(count) + 1) / 2
        self.to_series = np.linalg.inv(chebyshev.chebvander(2 * self.places - 1, count - 1))

    def series(self, function: Callable[[float], float], start: float, stop: float) -> np.ndarray:
        return self.to_series @ [function(x) for x in (start + (stop - start) * self.places).tolist()]


# A function that 13 points resolve leaves room, in 17, to be multiplied by a bending moment.
_TRIAL, _FINAL = _Nodes(13), _Nodes(17)
_TO_POWERS = np.array(
    [np.pad(Chebyshev.basis(n, (0, 1)).convert(kind=PowerSeries).coef, (0, 16 - n)) for n in range(17)]
)


def interpolate(function: Callable[[float], float], start: float, stop: float) -> Polynomial:
    """The polynomial, in the distance from `start`, that matches a function which is smooth up to `stop`."""
    series = _FINAL.series(function, start, stop)
    count = 1 + int(np.flatnonzero(abs(series) >= 2 * LAST_BIT * abs(series).max())[-1])
    return _in_powers(series[:count], start, stop)


def fit(function: Callable[[float], float], start: float, stop: float, size: float) -> tuple[Polynomial, bool]:
    """As `interpolate`, without what is only rounding beside `size`; and whether the function is that polynomial.

    The series of a polynomial stops short, and that of any other function dies away.
    """
    series = _FINAL.series(function, start, stop)
    count = 1 + int(max(np.flatnonzero(abs(series) > ROUNDING * size / 4), default=0))
    is_true = count == 1 or abs(series[count - 1]) > SIX_DIGITS * size
    return _in_powers(series[:count], start, stop), bool(is_true)


def _in_powers(series: np.ndarray, start: float, stop: float) -> Polynomial:
    count = len(series)
    if stop - start < NEGLIGIBLE * abs(stop):  # a sliver adds nothing, and its high powers could overflow
        count = 1
    return list((series[:count] @ _TO_POWERS[:count, :count] / (stop - start) ** np.arange(count)).tolist())


SCANNED, MOST_TRIALS = 512, 40_000


def scan_of(start: float, stop: float) -> np.ndarray:
    """Evenly spaced places at which to look for steps and kinks."""
    return start + (np.arange(SCANNED) + 0.5) * (stop - start) / SCANNED


def smooth_segments(
    function: Callable[[float], float], breaks: Sequence[float], size: float = 0.0
) -> list[float] | None:
    """The breaks, with as many more cuts as `interpolate` needs. It finds any steps and kinks that were not given.

    Errors are judged beside the function's own mean, or beside `size` for one that may pass through zero. Returns None
    if the function is too rough.
    """
    length = breaks[-1] - breaks[0]
    scan = scan_of(breaks[0], breaks[-1])
    scanned, inset = np.array([function(x) for x in scan.tolist()]), ROUNDING * length

    def is_smooth(start: float, stop: float) -> bool:
        if stop - start < 4 * inset:
            return True
        series, ends = _TRIAL.series(function, start, stop), [start + 4 * inset, stop - 4 * inset]
        inside = (scan > ends[0]) & (scan < ends[1])
        fitted = chebyshev.chebval(2 * (np.append(scan[inside], ends) - start) / (stop - start) - 1, series)
        error = abs(fitted - np.append(scanned[inside], [function(x) for x in ends])).max()
        return bool(error * (stop - start) <= ROUNDING * length * (size or abs(series[0])))

    cuts, waiting = [breaks[0]], list(pairwise(breaks))[::-1]
    for trial in range(MOST_TRIALS):
        if trial == MOST_TRIALS // 10 and cuts[-1] - breaks[0] < length / 100:  # at this pace it would never finish
            break
        start, stop = waiting.pop()
        if not is_smooth(start, stop):
            waiting += [((start + stop) / 2, stop), (start, (start + stop) / 2)]
        elif start not in breaks and is_smooth(cuts[-2], stop):  # closing in on a step leaves needless cuts
            cuts[-1] = stop
        else:
            cuts.append(stop)
        if not waiting:
            return cuts
    return None
