"""Notation, equations and tables as data, and how each is set in text, Markdown, LaTeX or HTML."""
