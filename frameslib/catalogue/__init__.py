"""The catalogue of frame shapes under data/, and the formulas that are derived for them on demand."""
