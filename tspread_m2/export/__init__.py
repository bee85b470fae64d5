"""Plain data to text, LaTeX, plots, SymPy and Sage. Knows none of the library's classes."""
