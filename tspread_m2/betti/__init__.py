"""Betti tables, their engines, and the invariants that follow from them."""
