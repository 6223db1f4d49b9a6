"""From a result to a Drawing, and its two painters. Nothing here is imported until a reader asks to see something."""
