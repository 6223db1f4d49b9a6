"""The functions in which a beam-column bends: one family for compression, tension and no axial force at all.

With z = N/EI, Stumpff's function of order n is C_n(x) = Σ z^k x^(n+2k) / (n+2k)!. Each is the integral of the one
before. C_0 is cos, cosh or 1, and with no axial force C_n is x^n/n!, so nothing cancels as the force goes to zero.
"""

import math
from typing import Any

from frameslib.algebra.arithmetic import Arithmetic, Num

ORDERS = 6
_FACTORIALS = [math.factorial(n) for n in range(40)]


class Stumpff:
    """The family for one value of z. `k` is the square root of its size: the 1/j of James (1935)."""

    def __init__(self, z: Num, arithmetic: Arithmetic) -> None:
        self.exact, self.sign = arithmetic.exact, arithmetic.decided(z)
        self.library: Any = math
        if self.exact:
            import sympy

            self.library, z = sympy, sympy.factor(z)
            arithmetic.has_waves |= self.sign != 0
        self.k = self.library.sqrt(self.sign * z)
        self.z = z

    def __call__(self, x: Num, shrink: float = 0.0, orders: int = ORDERS) -> list[Num]:
        """C_0 to C_5 at x. In tension they are divided by exp(shrink), which keeps large ones from overflowing.

        Exact arithmetic may ask for more `orders`. In floats those would lose their digits.
        """
        z, k, scale = self.z, self.k, math.exp(-shrink) if shrink else 1
        if self.sign == 0:
            return [x**n / math.factorial(n) for n in range(orders)]
        if not self.exact and abs(z * x * x) <= 4:
            values = [0.0] * 4 + [
                x**n * sum((z * x * x) ** i / _FACTORIALS[n + 2 * i] for i in range(12)) for n in (4, 5)
            ]
            for n in (3, 2, 1, 0):
                values[n] = x**n / _FACTORIALS[n] + z * values[n + 2]
            return [value * scale for value in values]
        angle = self.library.factor(k * x) if self.exact else k * x
        if self.sign < 0:
            values = [self.library.cos(angle), self.library.sin(angle) / k]
        elif self.exact:
            values = [self.library.cosh(angle), self.library.sinh(angle) / k]
        else:
            growing, dying = math.exp(angle - shrink), math.exp(-angle - shrink)
            values = [(growing + dying) / 2, (growing - dying) / (2 * k)]
        return _integrals(values, z, x, scale, orders)

    def dying(self, x: float, passed: bool) -> list[float]:
        """In tension: functions with the same jumps at x = 0 as C_n has if it starts there, but which never grow."""
        decay = math.exp(-self.k * abs(x)) / 2
        return _integrals([decay if passed else -decay, -decay / self.k], self.z, x, passed)


def _integrals(values: list[Num], z: Num, x: Num, scale: Num, orders: int = ORDERS) -> list[Num]:
    for n in range(orders - 2):
        values.append((values[n] - scale * x**n / math.factorial(n)) / z)
    return values
