"""Arithmetic in floats or in symbols, and linear equations. Nothing here knows what a frame is."""
