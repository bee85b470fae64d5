"""The public functions on t-spread monomials and ideals."""
