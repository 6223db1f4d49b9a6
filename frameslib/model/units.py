"""The units that engineers use, with their exact sizes, and the dimensions that an argument can have."""

import math
from fractions import Fraction
from typing import NamedTuple


class Powers(NamedTuple):
    """A dimension. Mass is force × time² / length, and an angle counts, so that degrees are never taken for radians."""

    force: int = 0
    length: int = 0
    temperature: int = 0
    angle: int = 0
    time: int = 0


class Unit(NamedTuple):
    """Its `size` is in newtons, metres, kelvins and radians. `degrees` has the sizes of its degrees of temperature."""

    size: Fraction
    powers: Powers = Powers()
    degrees: frozenset[Fraction] = frozenset()

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        powers = Powers(*(own + power * its for own, its in zip(self.powers, other.powers, strict=True)))
        return Unit(self.size * other.size**power, powers, self.degrees | other.degrees)


class Dimensionality(NamedTuple):
    """What an argument measures. A plain number is in the frame's units, times `size`."""

    name: str
    example: str
    powers: Powers
    size: Fraction = Fraction(1)

    def admits(self, powers: Powers) -> bool:
        """The "per radian" of a stiffness may be left out."""
        return powers == self.powers or (self.powers.angle < 0 and powers == self.powers._replace(angle=0))


ONE = Unit(Fraction(1))
INCH, POUND, GRAVITY = Fraction("0.0254"), Fraction("0.45359237"), Fraction("9.80665")
CELSIUS, FAHRENHEIT, DEGREE = Fraction(1), Fraction(5, 9), Fraction(math.pi) / 180

LENGTH = Dimensionality("a length", "6 m", Powers(length=1))
AREA = Dimensionality("an area", "5000 mm^2", Powers(length=2))
SECOND_MOMENT = Dimensionality("a second moment of area", "700e6 mm^4", Powers(length=4))
FORCE = Dimensionality("a force", "30 kN", Powers(force=1))
MOMENT = Dimensionality("a moment", "45 kN·m", Powers(force=1, length=1))
PER_LENGTH = Dimensionality("a force per length", "10 kN/m", Powers(force=1, length=-1))
STRESS = Dimensionality("a force per area", "200 GPa", Powers(force=1, length=-2))
PER_VOLUME = Dimensionality("a weight per volume", "77 kN/m^3", Powers(force=1, length=-3))
PER_RADIAN = Dimensionality("a moment per radian", "5000 kN·m/rad", Powers(force=1, length=1, angle=-1))
RADIANS = Dimensionality("an angle", "0.002 rad", Powers(angle=1))
DEGREES = Dimensionality("an angle", "30 deg", Powers(angle=1), DEGREE)
WARMING = Dimensionality("a change of temperature", "30 degC", Powers(temperature=1))
GRADIENT = Dimensionality("a change of temperature per depth", "50 degC/m", Powers(temperature=1, length=-1))
EXPANSION = Dimensionality("a strain per degree", "1.2e-5 /degC", Powers(temperature=-1))
DIMENSIONALITIES = LENGTH, AREA, SECOND_MOMENT, FORCE, MOMENT, PER_LENGTH, STRESS, RADIANS, WARMING, GRADIENT, EXPANSION

_LBF = POUND * GRAVITY
_TABLE: dict[Dimensionality, dict[str, Fraction | int]] = {
    # A unit's symbol, then its other spellings, pint's among them. Any may be in the plural.
    LENGTH: {
        "mm millimetre millimeter": Fraction(1, 1000),
        "cm centimetre centimeter": Fraction(1, 100),
        "m metre meter": 1,
        "km kilometre kilometer": 1000,
        "in inch inches": INCH,
        "ft foot feet": 12 * INCH,
        "yd yard": 36 * INCH,
    },
    FORCE: {
        "N newton": 1,
        "kN kilonewton": 1000,
        "MN meganewton": 10**6,
        "lb lbf lbs pound force_pound": _LBF,
        "kip kips k klb klbf": 1000 * _LBF,
        "kgf kp force_kilogram": GRAVITY,
        "t tf tonne force_metric_ton": 1000 * GRAVITY,
    },
    PER_LENGTH: {"plf": _LBF / (12 * INCH), "klf": 1000 * _LBF / (12 * INCH)},
    STRESS: {
        "Pa pascal": 1,
        "kPa kilopascal": 1000,
        "MPa megapascal": 10**6,
        "GPa gigapascal": 10**9,
        "psi pound_force_per_square_inch": _LBF / INCH**2,
        "ksi kip_per_square_inch": 1000 * _LBF / INCH**2,
        "psf": _LBF / (12 * INCH) ** 2,
        "ksf": 1000 * _LBF / (12 * INCH) ** 2,
    },
    PER_VOLUME: {"pcf": _LBF / (12 * INCH) ** 3, "kcf": 1000 * _LBF / (12 * INCH) ** 3, "pci": _LBF / INCH**3},
    RADIANS: {"rad rads radian": 1, "mrad milliradian": Fraction(1, 1000), "deg ° degree": DEGREE},
    WARMING: {
        "degC °C C celsius kelvin degree_Celsius delta_degC delta_degree_Celsius": CELSIUS,
        "degF °F F fahrenheit degree_Fahrenheit delta_degF delta_degree_Fahrenheit": FAHRENHEIT,
    },
}
UNITS = {
    names.split()[0]: Unit(Fraction(size), kind.powers, frozenset([Fraction(size)] * (kind is WARMING)))
    for kind, units in _TABLE.items()
    for names, size in units.items()
}
_SYMBOLS = {name.lower(): names.split()[0] for units in _TABLE.values() for names in units for name in names.split()}
_SYMBOLS |= {f"{name}s": symbol for name, symbol in _SYMBOLS.items() if len(name) > 3}

AMBIGUOUS = {
    **dict.fromkeys(["mn", "mN", "Mn"], "Write MN for meganewtons, or millinewton."),
    "mPa": "Write MPa for megapascals.",
    "Mm": "Write mm for millimetres.",
    "Mrad": "Write mrad for milliradians.",
    **dict.fromkeys(["ton", "tons"], "Write t for the weight of 1000 kg, or give the force in kip."),
    **dict.fromkeys(["kg", "Kg", "KG"], "Write kgf for the weight of a kilogram."),
}
"""Names that are refused, since a wrong guess would be silent. For any other, capitals do not matter."""


def symbol_of(name: str, kind: Dimensionality) -> str:
    """The key in UNITS of a name, or "" if it has none. K is a kelvin where `kind` is thermal, and otherwise a kip."""
    if name == "K" and kind.powers.temperature:
        return "degC"
    return "" if name in AMBIGUOUS else _SYMBOLS.get(name.lower(), "")


def frame_symbols(units: tuple[str, str]) -> tuple[str, str]:
    """The keys in UNITS of a frame's force and length, with "" for a mere label."""

    def known(name: str, kind: Dimensionality) -> str:
        symbol = symbol_of(name.strip(" ."), kind)
        return symbol if symbol and UNITS[symbol].powers == kind.powers else ""

    return known(units[0], FORCE), known(units[1], LENGTH)
