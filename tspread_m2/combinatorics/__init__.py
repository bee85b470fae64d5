"""Algorithms on index tuples and integers.

A monomial is the weakly increasing tuple of its 1-based variable positions, so among tuples of
one length Python's *least* is the lex-*greatest* monomial. Nothing here checks its input.
"""
