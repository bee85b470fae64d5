"""What users have come to rely on: old migrated scripts, the names they call, and the reference."""

import re
from pathlib import Path

from tests import reference
from tspread_m2.migrate import runtime
from tspread_m2.migrate.translating import library

ROOT = Path(__file__).parents[2]

# Only ever add to this list.
NAMES = """
Class Field Indexed Method Option OrderedRing OverIntegers Symbol accumulate ambient analytic_spread
annihilator apply apply_both apply_values associated_primes at basis betti between binomial boolean
borel call catch char class_of codim coefficient coefficient_ring coefficients cokernel colon
compare compositions compress concatenate connect contract cover_ideal deep_splice degree degrees
degrees_ring delete denominator depth det diff dim direct_sum divide dot drop dual earlier
edge_ideal edges elements entries equal error exp exponents facets factor flatten fold gcd
generators gens graded_ring graph has_key hash_table hilbert_function hilbert_polynomial
hilbert_series hyper_graph ideal identical image independent_sets index indices insert instance
integral_closure intersect irreducible_decomposition is_borel is_gorenstein is_homogeneous is_ideal
is_monomial_ideal is_polynomial_ring is_primary is_prime is_square_free is_subset items join
join_strings keys lcm lead_coefficient lead_monomial lead_term length lift log matrix max
max_position may_fail member min min_position mingens minimal_betti minimal_primes minus module
monomial_ideal monomials negative net net_list new no_ring num_columns num_rows numerator numeric
numgens pack package pairs partition partitions pdim peek permutations plus poincare polarize
position positions power primary_decomposition product promote quotient radical random rank rebound
reduce_hilbert regularity remainder remove replace res reverse ring round saturate select
select_first set_random_seed shift show simplicial_complex size sort source span splice sqrt stacked
standard_pairs store sub submatrix subscript subsets sum super support symbolic_power table take
tally target tensor terms times timing to_list to_set to_string top_components transpose trim
truncate unassigned uniform unique values_of variable_names vars with_options write
factorial
stem
number
"""


def test_the_run_time_names():
    assert sorted(runtime.__all__) == sorted(NAMES.split())
    assert all(callable(getattr(runtime, name)) for name in runtime.__all__)


def test_the_translator_writes_only_and_all_of_those_names():
    files = (ROOT / "tspread_m2" / "migrate").rglob("*.py")
    source = "".join(path.read_text("utf-8") for path in files if path.parent.name != "runtime")
    written = set(re.findall(r"[\"{ (@*]m2\.(\w+)", source)) | {"apply", "select", "connect"}
    written |= {
        x
        for builtin in [*library.BUILTINS.values(), library.SELECT_FIRST]
        for x in re.findall(r"m2\.(\w+)", builtin.helper)
    }
    assert written == set(runtime.__all__)


def test_a_script_from_the_first_release_still_runs(capsys):
    """Never write frozen.py.txt again: it stands for the scripts that users have kept."""
    exec(Path(__file__).with_name("frozen").joinpath("first.py.txt").read_text(), {})
    assert (
        capsys.readouterr().out
        == Path(__file__).with_name("frozen").joinpath("first.out.txt").read_text()
    )


def test_the_reference_follows_the_tables():
    assert reference.PAGE.read_text("utf-8") == reference.page(), "run `make reference`"
