"""Pictures and sliders. Nothing here is imported until a reader asks to see something."""
