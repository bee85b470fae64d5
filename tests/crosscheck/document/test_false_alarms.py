"""Correct texts in which a formula, taken alone, is false."""

import pytest

import tspread_m2 as ts

RING = r"Let $R=k[x,y,z]$ and $I=(x^2,xy)$. "
FALSE = r"$\reg I=7$"


def example(text, kind="example"):
    return rf"\begin{{{kind}}} {text} \end{{{kind}}} "


def items(*texts):
    return example("".join(rf"\item {text} " for text in texts), "enumerate")


def test_the_formula_fails_when_it_is_asserted(verdicts):
    assert verdicts(f"{RING} Then {FALSE}.") == verdicts(RING + example(FALSE)) == "-"
    assert verdicts(RING + items(FALSE)) == "-"


SENTENCES = {
    "a hypothesis": f"Suppose that {FALSE}.",
    "a condition after it": f"We have {FALSE} whenever the field is odd.",
    "a consequence of a hypothesis": f"Assume that $I$ is bad. Then {FALSE}.",
    "a side condition": f"Find a field such that {FALSE}.",
    "a question": f"Is it true that {FALSE}?",
    "a denial": f"It is not true that {FALSE}.",
    "an alternative": rf"Either {FALSE} or $\reg I=2$.",
    "a contradiction": f"We get {FALSE}. This is a contradiction.",
    "a list of things to decide": "True or false:" + items(FALSE),
    "a localization": r"After localizing, $\sqrt{I}=(x,y)$.",
    "an operator in words": "The radical of $(x^2,y^2,xy)=(x,y)$.",
    "an operator outside the dollars": r"We find $5$ + $\reg I=7$.",
    "a list after the relation": r"The values are $\reg I=7,5$.",
    "an equation to solve": "The solutions lie on $x^2=y$ and $xy=0$.",
    "a relation that is imposed": r"We have $x=0$. So $(x,y)\cap(z)\subseteq(y)$.",
    "a point": "There is a cusp at $(x,y)=0$, and a node at $(x,y)=(z,z)$.",
    "named points": "Let $P=(x,y)$ and $Q=(y,z)$. They meet, so that $2P=2Q$ and $(x,z)=Q$.",
    "a grading": r"Put $\deg x=2$. Then $\reg I=3$.",
    "a convention": r"By convention $\deg(0)=-1$ and $\dim\{0\}=0$.",
    "the primes of a submodule": r"We see $\operatorname{Ass}(R)=\operatorname{Ass}((x))=\{(0)\}$.",
    "an element": r"Take any $x\in I$. Clearly $x\in I+(z)$.",
    "a new meaning in words": f"Now let $I$ be another ideal. Then {FALSE}.",
    "a meaning that is not read": rf"Now let $I=\ker\varphi$. Then {FALSE}.",
    "a name from far back": "\n\nMore text." * 6 + f"\n\n{FALSE}",
    "a new section": rf"\section{{Next}} {FALSE}",
    "a theorem": example(FALSE, "theorem"),
    "a proof": example("It is so.", "lemma") + example(FALSE, "proof"),
    "a theorem under another name": r"\newtheorem{zz}{Lemma}" + example(FALSE, "zz"),
    "a theorem with no environment": "\n\n" + rf"{{\bf Theorem 2.}} {FALSE}",
    "a name that an example changed": example("Let $I=(x^7,y)$.") + f"So {FALSE}.",
    "a name from another item": items("Let $J=(x,y)$.", r"$\reg J=7$"),
    "a value for one case": r"For $k=1$ it is clear. Now $\reg I^k=4$.",
    "another sense of P_n": r"The path has $\mu(I(P_3))=3$.",
    "other names for the vertices": r"In $k[x_1,x_2,x_3]$ we have $I(P_3)=(x_1x_2,x_1x_3)$.",
    "the Betti numbers of the quotient": r"We get $\beta_1(I)=2$.",
    "the degree of generators": r"We get $\deg(I)=2$.",
    "the row of a Betti number": r"We get $\beta_{1,2}(I)=1$.",
}


@pytest.mark.parametrize("kind", SENTENCES)
def test_words_and_scopes(verdicts, kind):
    found = verdicts(RING + SENTENCES[kind])
    assert "?" in found
    assert "-" not in found


RINGS = {
    "a quotient": r"In $R=k[x,y]/(xy)$ we have $\operatorname{ht}(x)=0$.",
    "a quotient that is named last": r"We have $(x,y)^2=(y^2)$ in $k[x,y]/J$.",
    "a quotient with a misprint": r"Let $R=k[x,y,z]=(xy-z^n)$ and $P=(y,z)$. Then $y\in P^{(2)}$.",
    "small letters for classes": r"Let $A=k[X,Y]/(XY)=k[x,y]$. Then $\operatorname{ht}(x)=0$.",
    "classes in words": r"Write $k[x,y]$, where $x,y$ are the classes. Then $(x,y)^2=(x^2)$.",
    "classes of capitals": r"Let $R=k[X,Y]/(XY)$ and $P=(x,y)$. Then $P^2=(x^2,y^2)$.",
    "elements of a quotient": r"Let $R=k[s,t]/(st)$ and $P=(x,y)$. Then $P^2=(x^2,y^2)$.",
    "elements with a bar": r"Put $x=\bar f$ and $P=(x,y)$. Then $P^2=(x^2,y^2)$.",
    "fractions in a localization": r"Then $\frac11=\frac01$.",
    "an exterior algebra": r"Let $E=K\langle x,y\rangle$ and $I=(x,y)$. Then $\dim E/I=5$, $I^2=(xy)$.",
    "another I_{n,d,t}": "Words.\n\n" * 30 + r"We have $\mu(I_{3,2,2})=6$.",
    "a subring": r"Let $R=k[t^2,t^3]$. Then $t^3\notin(t^2,t^4)$.",
    "the integers": r"In $\mathbb{Z}[x]$ we have $x\notin(2x,x^2)$.",
    "ideals of the integers": "We have $(2)+(3)=(1)$.",
    "a residue ring": r"In $\mathbb{Z}/6$ we compute. Here $2\cdot 3=0$.",
    "a characteristic": r"Let $k=\mathbb{F}_5$ and $R=k[x,y]$. Then $(x+y)^5\in(x^5+y^5,x^9)$.",
    "power series": r"Let $R=k[[x,y]]$. Then $x\in(x+x^2,y)$.",
    "any ring": r"Let $A$ be a Noetherian ring. Then $(x,y)\cap(z)=(z)$.",
    "the ring of the last example": example("Let $R=k[x,y]/(x)$.") + example(r"$(x,y)\cap(x)=0$"),
    "a ring that is not stated": r"$S=K[x_1,\dots,x_n]$, $I=(x_1,x_2)$ and $\dim S/I=3$.",
    "an interval": r"Then $x\in(a,b)$.",
    "an inner product": r"Then $\langle x,y\rangle+\langle x,z\rangle=\langle x,y+z\rangle$.",
    "a function": "Then $f(x,y)=0$.",
}


@pytest.mark.parametrize("kind", RINGS)
def test_rings(verdicts, kind):
    found = verdicts(RINGS[kind])
    assert "?" in found
    assert "-" not in found


def test_a_claim_that_is_false_in_a_quotient_too_fails(verdicts):
    assert verdicts(r"In $R=k[x,y]/(xy)$ we have $(x,y)^2=(x^2)$ and $\dim R=2$.") == "--"


@pytest.mark.parametrize("kind", ["example", "lemma", "proof"])
def test_a_value_ends_with_its_environment(kind):
    inside, after = ts.verify(example(r"$I=(x,y)$, $\reg I=1$", kind) + r"$\reg I=1$").claims
    assert (inside.verdict == "holds", after.detail) == (True, "I has no value")


@pytest.mark.parametrize(
    "text",
    [
        example("If $n=1$ it is clear. So let $n>0$.", "proof"),
        example(r"We get $M=0$. Hence $\operatorname{Ass}M\neq\emptyset$.", "proof"),
        r"$I=(x,y)$" + example(r"$\reg I=1$", "theorem"),
        r"In $k[x,y]$ we need $y\neq 0$.",
    ],
)
def test_a_general_statement_does_not_hold_by_accident(verdicts, text):
    assert set(verdicts(text)) == {"?"}


def test_a_bar_that_is_no_integral_closure(verdicts):
    claim = r" Then $\overline{I}=(y)$ and $\reg\overline{I}=1$."
    assert verdicts(RING + claim) == verdicts(RING + "Take integral closures." + claim) == "--"
    assert verdicts(RING + "A bar marks an image." + claim) == "+"
    assert "-" not in verdicts(RING + r"Let $\overline{I}$ be a companion of $I$." + claim)
    assert verdicts(RING + r"We work modulo $x$. So $\overline{I^2}=(y)$.") == "?"
    named = r"Let $\overline{I}$ denote the integral closure of $I$."
    assert verdicts(RING + named + claim) == "--"
