"""SymPy's and Sage's objects as ours."""
