"""Names that every docstring example may use."""

import pytest

import tspread_m2


@pytest.fixture(autouse=True)
def _public_names(doctest_namespace):
    doctest_namespace.update({name: getattr(tspread_m2, name) for name in tspread_m2.__all__})
