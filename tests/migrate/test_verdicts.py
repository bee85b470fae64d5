"""What check counts as agreement, and that it counts every statement."""

import json

import pytest

import tspread_m2 as ts


def kinds(found):
    return [x.m2.kind for x in found]


def test_a_crash_is_no_verdict(outcomes, tspread, monkeypatch):
    def crash(u, t):
        return [][0]

    source = "S = QQ[x_1..x_3]; tNextMon(x_3, 2)"
    assert kinds(outcomes(source))[1] == "both refused"
    monkeypatch.setattr("tspread_m2.t_next_mon", crash)
    assert kinds(outcomes(source))[1] == "not compared"
    ran = tspread("check", "-e", source, "--format", "json")
    assert (ran.code, json.loads(ran.out)["agree"], "index out of" in ran.err) == (3, None, True)


ABSENT = 'needsPackage "Absent"'


@pytest.mark.parametrize("source", [f"{ABSENT}; R=QQ[a]; absentFn ideal a", "R=QQ[a]; syz(a, a)"])
def test_macaulay2_cannot_agree_with_its_own_error(tspread, source):
    ran = tspread("check", "--with-m2", "-e", source)
    assert (ran.code, "both refused" in ran.out, "DIFFER" in ran.out) == (3, False, False)


def test_a_missing_package_and_a_log(tspread):
    ran = tspread("check", "--with-m2", "-e", f"i1 : {ABSENT};\n\ni2 : absentFn 3\n\no2 = 4\n")
    assert (ran.code, "DIFFER" in ran.out, "Absent.m2" in ran.err) == (3, False, True)
    error = 'stdio:1:1:(3): error: file not found on path: "Absent.m2"'
    ran = tspread("check", "--with-m2", "-e", f"i1 : {ABSENT}\n{error}\n")
    assert (ran.code, "1 both refused" in ran.out) == (0, True)


def test_try_does_not_hide_a_macaulay2_that_cannot_start(tspread, monkeypatch):
    monkeypatch.setenv("TSPREAD_M2", "false")
    assert tspread("run", "--with-m2", "-e", "try isPrime factor 4 else 0")[:2] == (3, "")


def test_agreement_in_some_order_says_so(tspread):
    source = "R=QQ[a,b,c]; apply(toList set {a,a*b*c,b^2,c^4,b^5,a^6}, m->first degree m)"
    ring, degrees, _ = tspread("check", "-e", source).out.splitlines()
    assert (degrees.split()[0], "in some order" in degrees, "order" in ring) == (
        "agree",
        True,
        False,
    )


@pytest.mark.parametrize("flags", [(), ("--with-m2",)])
def test_the_time_limit_covers_pythons_side(tspread, flags):
    ran = tspread("check", "-e", "while true do try 1", "--timeout", 1, *flags)
    assert (ran.code, "Python gave no answer within 1 s" in ran.err) == (3, True)


def test_a_check_that_compared_nothing_says_so(tspread):
    assert "no value was compared" in tspread("check", "-e", "f = x -> x").err


def test_failures_on_both_sides_are_counted_apart(tspread):
    ran = tspread("check", "-e", "1; 1/0")
    assert (ran.code, ran.out.splitlines()[-1][-49:]) == (
        0,
        "1 agree, 0 differ, 0 not compared, 1 both refused",
    )


def test_every_statement_is_counted(tspread):
    ran = tspread("check", "-e", "{1,2}*2; L={1,2,3}; L_{0..1}; 1+1; 2+2", "--format", "json")
    assert [x["m2"] for x in json.loads(ran.out)["statements"]][1:] == ["agree"] * 4


def test_a_tally_of_ideals_of_two_classes(agrees):
    agrees("S = QQ[a]; tally {ideal a, ideal a, monomialIdeal a}")


def test_what_python_lacks_is_unsupported_and_the_rest_goes_on(tspread):
    source = """S = QQ[a..d]; B = minimalBettiNumbersIdeal ideal(a*b - c*d, a^2 + b^2); pdim B
        n = 0; f = () -> (n = 1; a/b; n = 2); f(); n; 2 + 2"""
    ran = tspread("check", "-e", source, "--format", "json")
    assert (ran.code, "--with-m2 would leave it" in ran.err) == (2, True)
    assert [x["m2"] for x in json.loads(ran.out)["statements"]] == [
        *("agree", "unsupported", "not compared", "agree"),
        *("not compared", "unsupported", "not compared", "agree"),
    ]


def test_a_function_of_the_package_is_free_until_that_is_loaded(tspread):
    assert (
        "1 agree, 0 differ" in tspread("check", "-e", "initialDegree = I -> 1; initialDegree 5").out
    )
    ran = tspread("run", "-e", 'needsPackage "TSpreadIdeals"; initialDegree = I -> 1')
    assert "belongs to Macaulay2" in ran.err


def test_the_shipped_packages_own_words_are_a_refusal(shipped):
    result = ts.cross_check("tExtremalBettiMonomials", ts.Ring(7), [(1, 2)], [3], 2, m2=shipped)
    assert (result.verdict, str(result.m2)) == ("both refused", "Ideal does not exists")


def test_a_log_pasted_after_a_script_is_reported(tspread):
    source = "a = 2\n\ni15 : a^2\n\no15 = 4\n"
    assert "line 3, column 1: a log is pasted here" in tspread("run", "-e", source).err
    ran = tspread("migrate", "-e", source, "--partial")
    assert (ran.code, "a = 2\n" in ran.out, "# i15 : a^2\n" in ran.out) == (0, True, True)
    assert tspread("run", "-e", "S = QQ[a]; i1 = ideal a;\ni1 : i1").out == "ideal(1)\n"


def test_taking_a_name_of_the_package_leaves_ranges_of_letters_alone(tspread):
    ran = tspread("check", "-e", "initialDegree = 1; S = QQ[a..c]; a*b")
    assert "3 agree, 0 differ" in ran.out


def test_a_list_is_not_taken_for_a_sequence(tspread, monkeypatch):
    monkeypatch.setattr("tspread_m2.migrate.runtime.span", lambda a, b: [a, b])
    ran = tspread("check", "-e", "{0, 1..2}")
    assert ran.code == 1
    assert "as lists and sequences" in ran.out
