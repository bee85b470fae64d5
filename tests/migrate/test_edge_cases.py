"""Empty ranges, old comments, limits, and names that are both a variable and a stem."""

import pytest


@pytest.fixture
def on_new_m2(m2):
    """Whether Macaulay2 is newer than 1.21, which refuses some of these."""
    return m2.version != "1.21"


@pytest.mark.parametrize("with_m2", [False, True])
def test_an_integer_as_a_range(agrees, with_m2):
    calls = ["all(N, j -> j < 5)", "any(N, j -> j < 5)", "apply(N, j -> j)", "sum(N, j -> j)"]
    calls += ["product(N, j -> j)", "scan(N, print)", "select(N, odd)", "number(N, odd)"]
    calls += ["table(N, 2, (i, j) -> i)", "subsets(N)"]
    source = "\n".join(call.replace("N", n) for call in calls for n in ("-1", "0", "4"))
    source += f"\nf = N -> {{{', '.join(calls)}}}; f(-2); f 3"
    assert {x.runs for x in agrees(source, with_m2=with_m2)} == {"python"}


def test_gcd_and_lcm_of_few(agrees, tspread, on_new_m2):
    source = "R=QQ[a,b]; print apply(subsets {a,b}, lcm); print(gcd {}); print(gcd {-3})"
    assert tspread("run", "-e", source).out == "{1, a, b, a*b}\n0\n-3\n"
    agrees("gcd {-3}; lcm {-3}; gcd(-4, 0); lcm {-3, 2}")
    if on_new_m2:
        agrees("R=QQ[a,b]; apply(subsets {a,b}, lcm); apply(subsets {a,b}, gcd); lcm(); gcd(-3)")


def test_an_old_block_comment(tspread):
    source = "{* an old\n block *- comment *}\nL = {1, {* two *} 2}; S = QQ[a]; {(ideal a)_*}"
    code, out, err = tspread("run", "-e", source)
    assert (code, out, err.count("line 1, column 1: reading {* *} as a comment")) == (
        0,
        "{{a}}\n",
        1,
    )
    assert "# an old\n" in tspread("migrate", "-e", source).out
    assert tspread("check", "-e", source).code == 0
    assert tspread("run", "--with-m2", "-e", "catch {* in M2 text *} throw 3").out == "3\n"


@pytest.mark.parametrize(
    ("source", "last"),
    [
        ("R=QQ[x,y]; f = n -> QQ[x_1..x_n]; numgens f 3", "3"),
        ("f = n -> QQ[x_1..x_n]; R=QQ[x,y]; I=ideal(x^2,y); f 2; f 3; x_3*x_1", "x_1*x_3"),
        ("R=QQ[x,y]; for n from 1 to 3 list numgens(QQ[x_1..x_n])", "{1, 2, 3}"),
        ("R=QQ[x,y]; f = n -> (S := QQ[x_1..x_n]; ideal(x_1..x_n)); codim f 4", "4"),
        ("R=QQ[x,y]; f = n -> QQ[x_1..x_n]; f 2; T=QQ[x,z]; betti res ideal(x,z); x*z", "x*z"),
        ("R=QQ[x,y]; f = n -> QQ[x_1..x_n]; f 2; use R; x*y", "x*y"),
        ("S=QQ[x_1..x_3]; g = () -> QQ[x,y]; u=x_1*x_2; g(); x*y", "x*y"),
    ],
)
def test_a_name_that_is_a_variable_and_a_stem(agrees, tspread, on_new_m2, source, last):
    assert tspread("run", "-e", source) == (0, last + "\n", "")
    if on_new_m2:
        agrees(source)


@pytest.mark.parametrize("assignment", ["x = x^2", "x *= y"])
def test_a_name_with_another_value_is_no_stem(tspread, assignment):
    ran = tspread("run", "-e", f"R=QQ[x,y]; {assignment}; f = n -> QQ[x_1..x_n]; f 3")
    assert (ran.code, "cannot be given subscripts" in ran.err) == (2, True)


def test_numbers_inside_the_limits(agrees):
    agrees("1.0e305; 1.7e308; 3e-308; binomial(1100000, 550000) % 1000003; 30000! % 1000003; 0!")


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("(10^8)!", "10,000,000 bits in a factorial"),
        ("f = n -> n!; f(10^400)", "10,000,000 bits in a factorial"),
        ("binomial(10000100, 5000050)", "10,000,000 bits in a binomial"),
        ("binomial(10^400, 10^4)", "10,000,000 bits in a binomial"),
        ("2e308", "about 1e-308 and 1e308"),
        ("1e-310", "about 1e-308 and 1e308"),
    ],
)
def test_numbers_beyond_the_limits(tspread, source, cause):
    ran = tspread("run", "-e", source)
    assert (ran.code, cause in ran.err) == (2, True)


def test_member_and_delete_are_strict(agrees):
    agrees("""R = QQ[a,b]; u = a; S = QQ[a,b]
        L = {a, u, 1, 1_S, 2/2, {a}, {u}, 1:a, {a, b}, {{a}, 1}, {{a}, 2/2}, {}, (), (ideal(a, b))_*}
        apply(L, x -> delete(x, L))
        apply(#L, i -> member(L#i, drop(L, {i, i})))""")
