"""A bending-moment diagram drawn before any calculation: its marking, and the board that it is drawn on."""
