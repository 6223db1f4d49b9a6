"""Every allowance for floating point. Each is a fraction of the largest value of its kind, so units never matter."""

LAST_BIT = 1e-15
"""A float has 16 digits. A series or an iteration has ended once its terms are smaller than this."""

ROUNDING = 1e-13
"""What some hundreds of operations leave of a value that should be zero."""

NEGLIGIBLE = 1e-10
"""What solving a frame leaves of a result that should be zero. Anything smaller is shown as 0, and decides nothing."""

GEOMETRY = 1e-9
"""Input is taken as given to nine digits: a smaller kink is straight, and a smaller overshoot is the end."""

SLIVER = 1e-8
"""Half of a float's digits: how well a double root can be found, and a length too short to be worth dividing."""

SIX_DIGITS = 1e-6
"""What an answer in floats is promised to. A frame that cannot be solved so well is refused."""

NEARLY = 1e-3
"""A divisor as small as this costs three digits, so a formula that has one gives way to another."""

SIXTY_DIGITS = 1e-50
"""What is left of a formula that is truly zero, when it is tried at a point with 60 digits."""

PIVOTS = (0.1, NEARLY, SIX_DIGITS, GEOMETRY)
"""Elimination takes every pivot above the first of these before it stoops to the next."""
