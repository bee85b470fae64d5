"""What the commands of LaTeX, the characters of Unicode and the usual words mean in a formula.

Each sign has one spelling here, its Unicode character, so that the grammar need not know the others.
"""

from tspread_m2 import catalogue


def _spellings(table: dict[str, str]) -> dict[str, str]:
    """Turn a table of meanings, each with its spellings between spaces, the other way round."""
    return {name: meaning for meaning, names in table.items() for name in (meaning, *names.split())}


SIGNS = _spellings(
    {
        **dict.fromkeys("+/!,;.[]", ""),
        "-": "− – — ‐",
        "*": r"\cdot \times \ast \centerdot · ⋅ × ∗ •",
        ":": r"\colon ∶",
        "(": r"\lparen",
        ")": r"\rparen",
        "[": r"\lbrack",
        "]": r"\rbrack",
        "⟨": r"\langle 〈 〈",
        "⟩": r"\rangle 〉 〉",
        "⟦": r"\llbracket",
        "⟧": r"\rrbracket",
        r"\{": r"\lbrace",
        r"\}": r"\rbrace",
        "⌊": r"\lfloor",
        "⌋": r"\rfloor",
        "⌈": r"\lceil",
        "⌉": r"\rceil",
        "|": r"\vert \lvert \rvert",
        "#": r"\# \sharp",
        "∩": r"\cap \bigcap ⋂",
        "∪": r"\cup",
        "∖": r"\setminus \smallsetminus \backslash",
        "⊕": r"\oplus \bigoplus ⨁ ++",
        "∨": r"\vee",
        "√": r"\surd",
        "∞": r"\infty",
        "∅": r"\emptyset \varnothing",
        "…": r"\ldots \cdots \dots \dotsc \dotsb \dotsm \dotso \hdots ⋯",
        "→": r"\to \rightarrow \longrightarrow \twoheadrightarrow \hookrightarrow ⟶ -> -->",
        "←": r"\gets \leftarrow \longleftarrow \twoheadleftarrow ⟵ <--",
        "↦": r"\mapsto \longmapsto \leftrightarrow \longleftrightarrow \rightsquigarrow \leadsto",
    }
)
CLOSING = {"(": ")", "[": "]", "{": "}", r"\{": r"\}", "⟨": "⟩", "⟦": "⟧", "⌊": "⌋", "⌈": "⌉"}
CLOSERS = frozenset(CLOSING.values())
ARROWS = ("→", "←", "↦")

RELATIONS = _spellings(
    {
        "=": "==",
        ":=": r"\coloneqq \coloneq \defeq \triangleq ≔",
        "=:": r"\eqqcolon",
        "≠": r"\ne \neq !=",
        "<": r"\lt \lneq",
        ">": r"\gt \gneq",
        "≤": r"\le \leq \leqslant \leqq <= ⩽",
        "≥": r"\ge \geq \geqslant \geqq >= ⩾",
        "≮": r"\nless",
        "≯": r"\ngtr",
        "≰": r"\nleq \nleqslant",
        "≱": r"\ngeq \ngeqslant",
        "∈": r"\in",
        "∉": r"\notin",
        "∋": r"\ni \owns",
        "∌": "",
        "⊆": r"\subset \subseteq \subseteqq ⊂",
        "⊇": r"\supset \supseteq \supseteqq ⊃",
        "⊊": r"\subsetneq \subsetneqq \varsubsetneq",
        "⊋": r"\supsetneq \supsetneqq \varsupsetneq",
        "⊈": r"\nsubseteq \nsubset ⊄",
        "⊉": r"\nsupseteq \nsupset ⊅",
        "≡": r"\equiv",
        "≅": r"\cong \simeq \sim \approx \mid \nmid \prec \succ \preceq \succeq \ncong \lhd \unlhd \ll"
        r" \gg \triangleleft \trianglelefteq \perp ≃ ≈",
    }
)
"""The last stands for every relation that parts two sides and is never checked."""
NEGATIONS = dict(zip("=<>≤≥∈∋⊆⊇≡", "≠≮≯≰≱∉∌⊈⊉≡", strict=True))
TYPED_SIGNS = {"cap": "∩", "cup": "∪", "emptyset": "∅", "infinity": "∞", "vee": "∨"}
TYPED_RELATIONS = {"in": "∈", "notin": "∉", "subset": "⊆", "subseteq": "⊆", "subsetneq": "⊊"}
"""The words for these in plain ASCII."""

CONNECTIVES = _spellings(
    {
        "implies": r"\implies \Rightarrow \Longrightarrow \Leftarrow \Longleftarrow \impliedby ⇒ ⟹ =>",
        "iff": r"\iff \Leftrightarrow \Longleftrightarrow ⇔ ⟺ <=>",
        "whenever": r"\forall \exists ∀ ∃",
        "modulo": r"\pmod \bmod \mod",
        "therefore": r"\therefore",
    }
)
"""Signs that stand for words of a sentence."""

GREEK = dict(
    zip(
        "alpha beta gamma delta epsilon varepsilon zeta eta theta iota kappa lambda mu nu xi "
        "pi rho sigma tau phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi "
        "Psi Omega ell".split(),
        "αβγδεεζηθικλμνξπρστφφχψωΓΔΘΛΞΠΣΦΨΩℓ",
        strict=True,
    )
)
FONTS = _spellings(
    {
        "mathbb": "Bbb mathds mathbbm",
        "mathfrak": "frak goth",
        "mathcal": "cal mathscr EuScript",
        "mathbf": "bf bm boldsymbol textbf pmb bfseries",
        "mathsf": "sf textsf",
        "mathrm": "rm it tt mathit mathtt mathnormal operatorname mathop",
        "text": "textrm textit textup textnormal texttt textsc emph mbox hbox intertext shortintertext",
    }
)
SWITCHES = ("bf", "rm", "it", "tt", "sf", "cal", "bfseries")
"""The fonts that take no argument, and hold to the end of their group."""
ACCENTS = _spellings(
    {
        "overline": "bar",
        "widetilde": "tilde",
        "widehat": "hat",
        "vec": "",
        "underline": "",
        "check": "",
        "dot": "",
    }
)
LAYOUT = frozenset(
    "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr bigm "
    "displaystyle textstyle scriptstyle scriptscriptstyle limits nolimits nonumber notag "
    "allowbreak linebreak nobreak boxed fbox ensuremath mathord mathbin mathrel "
    "mathopen mathclose hline small footnotesize scriptsize tiny large normalsize qed qedhere "
    "hfill relax xspace smash thinspace enspace medspace thickspace protect strut noindent "
    "centering shoveleft shoveright lefteqn".split()
)
"""Commands that change only how a formula looks."""
INVISIBLE = frozenset(
    "label tag phantom hphantom vphantom hspace vspace color textcolor index footnote mspace".split()
)
"""Commands whose first argument is not a part of the formula."""

FUNCTIONS = _spellings(
    {
        "reg": "regularity Reg",
        "pd": "pdim projdim proj.dim projective_dimension",
        "depth": "Depth",
        "dim": "dimension Dim krulldim",
        "ht": "height hgt codim grade",
        "e": "mult multiplicity",
        "deg": "degree",
        "length": "len",
        "μ": "mu numgens",
        "ℓ": "ell",
        "β": "beta betti",
        "indeg": "",
        "Ass": "ass",
        "Min": "minass MinAss",
        "rad": "radical sqrt Rad",
        "ideal": "monomialIdeal Ideal",
        "Shad": "shad",
        "Corn": "",
        "max": "",
        "min": "",
        "supp": "",
        "lcm": "",
        "gcd": "",
        "binom": "binomial",
        "floor": "",
        "ceil": "ceiling",
        "card": "",
        "∩": "intersect intersection",
        ":": "quotient colon",
        "true": "True",
        "false": "False",
    }
)
"""The notation's own functions. Any other is an entry of the catalogue."""
for _name in catalogue.BY_NAME:
    if _name.isidentifier() and not _name.startswith("_"):
        FUNCTIONS.setdefault(_name, _name)
for _letter in ("e", "μ", "ℓ", "β", "∩", ":"):  # these are functions only where they are applied
    del FUNCTIONS[_letter]
OF_GRAPHS = frozenset(x for x, entry in catalogue.BY_NAME.items() if entry.takes_a_graph)
"""The functions whose first argument is a graph."""

FIELD_WORDS = ("QQ", "ZZ", "RR", "CC", "GF", "kk", "KK")
ORDERS = ("lex", "slex", "Borel")
ENGLISH = frozenset(
    "a all also an and any are as be because but by consider each every for from gives has "
    "have hence if iff implies in is it its let mod modulo not of on or otherwise over set "
    "since so some such suppose take that the then therefore thus to we when where whereas "
    "which while with".split()
)
"""Words that tell a phrase inside a formula from the name of an operator."""
