"""The claims of ``ts.search``, and its counts against a plain loop."""

import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, product
from multiprocessing import get_context

import networkx as nx
import numpy
import pytest

import tspread_m2 as ts
from tspread_m2 import batches

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

GRAPHS = [G for G in nx.graph_atlas_g()[2:209] if nx.is_connected(G)]
PENTAGON = ts.Ring(5).ideal("I(C_5)")
KATZMAN = "reg(S/I) = induced_matching_number(I)"


def counts(report):
    return report.checked, report.failed, report.skipped, report.excluded


def has_small_regularity(I, k):
    return (I**k).regularity() <= 2 * k


def never_ends_on_the_pentagon(I):
    while I.ring.n == 5:
        pass
    return True


@pytest.mark.parametrize(
    ("true", "false"),
    [
        ("reg(I) = 3", "reg(I) = 2"),
        (r"$\operatorname{reg} S/I \leq \lfloor n/2 \rfloor$.", r"\reg(S/I) \neq 2"),
        ("1 < reg(S/I) < reg(I) < 4", "1 < reg(S/I) < reg(I) < 3"),
        ("is_gorenstein(S/I), is_shellable(I)", "is_gorenstein(S/I), is_prime(I)"),
        ("not linear_quotients(I)", "not linear_quotients(J(G))"),
        ("not is_prime(I) and (is_primary(I) or n = 5)", "not (is_prime(I) or n = 5)"),
        ("n = 5 or n = 4 and n = 3", "(n = 5 or n = 4) and n = 3"),
        ("n = 4 => 1/0 = 1", "n = 5 ⇒ n > 4 implies n > 5"),
        (r"n = 4 \iff n = 3 <=> is_prime(I)", "n = 4 iff n = 3 iff n = 5"),
        (r"n = 5 \text{ and } \neg is_prime(I)", r"n = 5 \land is_prime(I)"),
        ("is_unmixed(I) = is_normal(I)", "is_unmixed(I) = false"),
        ("I(G) = I, J(G) = I^v, mu(I) = |G(I)|", "J(G) = I"),
        ("path_ideal(G, 2) = I, mu(path_ideal(G, 5)) = 1", "path_ideal(G, 3) = I"),
        (r"I^{[2]} \subset I^2 = \overline{I^2} = I^{(2)}", "I^{[2]} = (x1^2x2^2)"),
        ("x1x2 in I, I : x1 = (x2, x5, x3x4)", "x_1x_3 in I"),
        ("Min(I) in {Min(I^2)}", "Min(I) in {}"),
        ("h_vector(S/I) = (1, 3, 1)", "h_vector(S/I) = (1, 3)"),
        ("beta_{1,3}(I) = 5, beta_13(I) = 0", "beta(I) <= beta(I^2)"),
    ],
)
def test_each_form(true, false):
    assert [ts.search(claim, [PENTAGON]).holds for claim in (true, false)] == [True, False]


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ("reg(I)", "a relation or a property"),
        ("reg(I) =", "a side of the relation is missing"),
        ("induced_matching(I) = 1", "did you mean induced_matching_number"),
        (r"n = 5 \Leftarrow n = 4", "expected iff, implies"),
        ("x1 not in I", "not at the start"),
        ("n = 5 and", "got no text"),
        (r"I \cong I", "not one that is checked"),
        ("J = I", "J has no value"),
        ("reg(K[x,y]/(xy)) = reg(I)", "its own ring"),
        ("not " * 200 + "n = 5", "nested"),
        (None, "a claim, or some values"),
        (7, "text or a function"),
    ],
)
def test_a_claim_that_cannot_be_read_is_refused_before_any_case(claim, message):
    with pytest.raises(ts.InputError, match=message):
        ts.search(claim, (1 / 0 for _ in count()))


@pytest.mark.parametrize(
    ("ideals", "options", "message"),
    [
        (PENTAGON, {}, "an iterable of ideals"),
        (GRAPHS[0], {}, "an iterable of ideals"),
        ([PENTAGON, 3], {}, "item 1: expected an ideal"),
        (["x1", "x1 +"], {}, "item 1: near"),
        ([PENTAGON], {"parameters": {"I": [1]}}, "one letter"),
        ([PENTAGON], {"parameters": {"k": []}}, "at least one value"),
        ([PENTAGON], {"parameters": {"k": [1.5]}}, "an integer"),
        ([PENTAGON], {"executor": 2}, "an executor"),
        ([PENTAGON], {"timeout": -1}, "seconds"),
    ],
)
def test_other_refusals(ideals, options, message):
    with pytest.raises(ts.InputError, match=message):
        ts.search("n > 0", ideals, **options)


def test_the_counts_are_those_of_a_loop():
    cases = list(product(map(ts.edge_ideal, GRAPHS), (1, 2)))
    kept = [(I, k) for I, k in cases if I.induced_matching_number() == 1]
    failing = [(I, k) for I, k in kept if not has_small_regularity(I, k)]
    for claim, where in (
        ("reg(I^k) <= 2k", "induced_matching_number(I) = 1"),
        (has_small_regularity, lambda I, k: numpy.bool_(I.induced_matching_number() == 1)),
    ):
        report = ts.search(claim, reversed(GRAPHS), where=where, parameters={"k": range(1, 3)})
        assert counts(report) == (len(kept), len(failing), 0, len(cases) - len(kept))
        assert (report.counterexample, report.parameters) == (failing[0][0], {"k": 1})
    assert len(failing) > 1


def test_with_no_family_the_claim_brings_its_ideals():
    report = ts.search("depth(S/I(C_n)) = floor(n/3)", parameters={"n": range(3, 10)})
    assert (report.failed, report.parameters, report.counterexample) == (2, {"n": 5}, PENTAGON)
    assert report.detail == "depth(S/I(C_n)) = 2; floor(n/3) = 1"
    assert ts.search("depth(K[x,y,z]/(x^a, xy^b)) = 1", parameters={"a": [2, 3], "b": [1, 2]}).holds
    assert ts.search(lambda k: k < 3, parameters={"k": range(5)}).parameters == {"k": 3}
    with pytest.warns(UserWarning, match="largest ring"):
        ts.search("depth(S/I(C_3)) = depth(S/I(C_4))")
    with pytest.warns(UserWarning, match="symbolic power"):
        ts.search("I^(k+1) = I", [PENTAGON], parameters={"k": [0]})


def test_a_parameter_wins_over_a_variable_of_its_name():
    assert ts.search("reg(I^b) = 2b", ["ab, bc"], parameters={"b": [1, 2]}).holds


@pytest.mark.parametrize(
    ("claim", "reason"),
    [
        ("is_shellable(I)", "a squarefree ideal"),
        ("reg(I^{99999}) > 0", "at most 10,000"),
        ("reg(I) = a", "a letter has no value"),
        (lambda I: None, "True or False"),
        (lambda I: I.regularity(), "True or False"),
    ],
)
def test_a_case_with_no_answer_is_skipped(claim, reason):
    report = ts.search(claim, ["a^2, ab"])
    assert (counts(report), report.holds) == ((0, 0, 1, 0), None)
    assert reason in repr(report)


def test_an_error_in_the_users_function_is_no_verdict():
    with pytest.raises(ZeroDivisionError):
        ts.search(lambda I: 1 / 0, [PENTAGON])


def test_rows():
    report = ts.search("n = 2", ["ab", "a^2, bc", "1"], show="reg(I)/2, is_shellable(I), rad(I)")
    assert [list(row.values())[:5] for row in report.rows] == [
        [0, 1, True, "(a*b)", "holds"],
        [1, "3/2", None, "(a, b*c)", "fails"],
        [2, 0, True, "(1)", "fails"],
    ]
    assert list(report.rows[0]) == (
        ["item", "reg(I)/2", "is_shellable(I)", "rad(I)", "verdict", "ideal", "remark"]
    )
    assert "squarefree" in report.rows[1]["remark"]
    assert pickle.loads(pickle.dumps(report)) == report
    assert "&lt;a, b&gt;" in ts.search(None, ["ab"], show="I + <a, b>")._repr_html_()


@pytest.fixture(params=["threads", "processes", "dask"])
def executor(request):
    if request.param == "dask":
        yield request.getfixturevalue("dask_client").get_executor()
        return
    processes = request.param == "processes"
    with (
        ProcessPoolExecutor(2, get_context("spawn")) if processes else ThreadPoolExecutor(3) as pool
    ):
        yield pool


def test_any_executor_gives_the_same_report(executor):
    options = {"show": "depth(S/I^k)", "where": "n > 3", "parameters": {"k": [1, 2]}}
    alone = ts.search(KATZMAN, GRAPHS, **options)
    assert ts.search(KATZMAN, GRAPHS, executor=executor, **options) == alone
    assert alone.failed > 2


def test_a_slow_case_is_skipped_on_any_executor(executor):
    ideals = ["ab", "I(C_5)", "a"]
    ts.search("n > 0", ideals, executor=executor)  # the workers start, and load the notation
    for each in executor, None:
        report = ts.search(never_ends_on_the_pentagon, ideals, timeout=0.7, executor=each)
        assert (counts(report), report.holds) == ((2, 0, 1, 0), None)
        assert "Skipped item 1: no answer within" in repr(report)


def test_an_endless_family_is_read_as_it_goes_and_ctrl_c_says_how_far():
    read, seen = count(), count(1)

    def claim(I):
        if next(seen) == 5000:
            raise KeyboardInterrupt
        return False

    with ThreadPoolExecutor(1) as pool, pytest.raises(KeyboardInterrupt) as interrupt:
        ts.search(claim, (PENTAGON for _ in read), executor=pool)
    assert next(read) <= 5000 + batches.MOST_PENDING * batches.BATCH_SIZE
    (note,) = interrupt.value.__notes__
    assert "counterexample is item 0" in note and "stopped early, after item 4," in note


def test_memory_stays_level():
    """A new process has no free memory in which a small leak could hide."""
    code = """if True:
        import random, psutil, tspread_m2 as ts
        from itertools import combinations, cycle, islice
        S, chance = ts.Ring(9), random.Random(0)
        edges = list(map(S.monomial, combinations(range(1, 10), 2)))
        samples = [ts.MonomialSet(S, chance.sample(edges, 17)) for _ in range(200)]
        for _ in range(2):
            ideals = (S.ideal(list(G)) for G in islice(cycle(samples), 15_000))
            assert ts.search("reg(I) = 2", ideals).failed
            print(psutil.Process().memory_info().rss)
    """
    before, after = map(int, subprocess.check_output([sys.executable, "-c", code]).split())
    assert after - before < 500_000
