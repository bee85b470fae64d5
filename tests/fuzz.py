"""Fuzz our readers with atheris: ``python -m tests.fuzz READER [libFuzzer flags]``.

The readers are ideal, table, document, claim, graph, reply, log and syntax.
Nothing but a TSpreadError may come out. Each finding becomes a case in test_readers.py.
"""

import sys
import tempfile
import warnings
from contextlib import suppress
from importlib import import_module
from pathlib import Path

REPLIES = [
    b'[["list",1,true,null,["text",2],["rational",1,2],["infinity",false]],[]]\nab',
    b'[["sequence",["element",0,[0,1]],["ideal",0,false,null,["terms",[1,2,0,2]],[]],["ring",0]],'
    b'[[1,9,7,"a y_(1,2)","",true]]]\n',
    b'[["table",false,[["real",["text",5]],["betti",2,[0,1,2]]],[1,["object",3,4,["text",0],null]]],[]]\n.5p53',
]
LOGS = [
    b"i1 : S = QQ[x_1..x_3];\n\ni2 : ideal(x_1^2, x_2)\n\n             2\no2 = ideal (x , x )\n"
    b"             1   2\n\no2 : Ideal of S\n",
    b"i1 : for i to 2 list (i, i/2)\n\n                  1\no1 = {(0, 0), (1, -), (2, 1)}\n"
    b"                  2\n\ni2 : 1/0\nstdio:2:2:(3): error: division by zero\n",
    b"i1 : R = ZZ/2[a,b]; betti res ideal a\n\n            0 1\no2 = total: 1 1\n         0: 1 1\n",
    b'{"nbformat":4,"cells":[{"cell_type":"code","source":["f = n -> n^2 -- c\\n","f 3"]}]}',
]
FORMULAS = [
    rb"R = ZZ/3[x_1..x_6]; t = 2; (B_t(x_2x_5) \cap I(C_5)^{(2)}) : \sqrt{(x_1,\ldots,x_3)}^2",
    rb"\frac{K[a,b,c]}{(a^2,ab) + c\langle a,b\rangle^\vee}",
    rb"I_{7,3,2} + (\Shad_2(L_2\{x_1x_4\})) + x_2\cdots x_4 J(K_{2,3}) \subset k[x_1,\dots,x_8]",
]
TABLES = [
    b"       0 1\ntotal: 3 2\n    2: 3 2",
    rb"\begin{array}{c|cc}&0&1\\\hline 2&3&2\\3&-&.\end{array}",
    rb"0 \to S(-4)^2 \to S(-3)^{\oplus 2} \oplus S(-2) \to I",
]
DOCUMENTS = [
    rb"\newcommand\p[2][1]{(#2)^#1}\def\r{\operatorname{reg}}\begin{example}Let $S=K[x,y,z]$ and "
    rb"$I=\p{xy,z}$. \iftrue$\r S/I=1<\binom32$\fi, $\Ass(I)=\{(x,z)\}$.\item $|G(I)|\ne\beta_{0,2}$"
    rb"\end{example}",
    b"Let $I=(x^2,xy)$. Its Betti table is $" + TABLES[1] + b"$, and $" + TABLES[2] + b"$",
    b"# A\n\n- I = (ab, bc) in k[a,b,c]/(a^2); depth S/I = 1, is_gorenstein(S/I)\n```\n"
    + TABLES[0],
    rb"\begin{verbatim}" + LOGS[0] + rb"\end{verbatim}",
    b"u = x2x5; u in M_{5,2,2}; f_2(B_2(u)) = (1,5,1); max{1,2} = 2; G = P_3; v(I(G)) >= e(S/J(G))",
]
CLAIMS = [
    rb"not is_unmixed(I) or (reg(S/I^k) <= 2k + matching_number(I) => I^{[k]} \subset \overline{I^2})",
    rb"path_ideal(G, k) = path_ideal(C_3, 2) iff \beta(J(G)) < \beta(I), x_1x_n in truncation(I, 3)",
    b"h_vector(S/I) = (1, k) and |standard_pairs(S/I)| > mu(alexander_dual(I, (2,2,2)))",
]
GRAPHS = [b"Dhc", b">>graph6<<Bw", b">>sparse6<<:Fa@x^"]


def read_ideal(data):
    import tspread_m2 as ts
    from tspread_m2 import decoding
    from tspread_m2.notation import ideals

    with suppress(ts.TSpreadError), warnings.catch_warnings(action="ignore"):
        text = decoding.decode(data)
        for read in (ts.Ring(12, 2).ideal, ideals.read):
            with suppress(ts.TSpreadError):
                repr(read(text))


def read_table(data):
    import tspread_m2 as ts

    with suppress(ts.TSpreadError):
        repr(ts.BettiTable.from_text(data.decode("utf-8", "replace")))


def read_document(data):
    """verify reports its own crashes as claims that are not checked, so those are looked for."""
    import tspread_m2 as ts
    from tspread_m2.crosscheck.document.engines import INTERNAL_ERROR

    with suppress(ts.TSpreadError):
        report = ts.verify(data.decode("utf-8", "replace"), engine="python", timeout=2)
        report._repr_html_()
        assert not [claim for claim in report.claims if claim.detail.startswith(INTERNAL_ERROR)]


def read_claim(data):
    import tspread_m2 as ts

    text = data.decode("utf-8", "replace")
    options = {"parameters": {"k": [0, 2]}, "engine": "python", "timeout": 2}
    for claim, show in (text, None), (None, text):
        for ideals in ["x1x2, x2x3", "a^2, ab + c^2"], None:
            with suppress(ts.TSpreadError), warnings.catch_warnings(action="ignore"):
                repr(ts.search(claim, ideals, show=show, **options))


def read_graph(data):
    import tspread_m2 as ts
    from tspread_m2.interop import graph6

    with suppress(ts.TSpreadError):
        repr(graph6.edge_ideal_of(data.decode("utf-8", "replace"), 0))


def value_in(reply):
    from tspread_m2.macaulay2 import channel, handles, replies

    return replies.read(reply, channel.Channel("bundled", None, "M2"), handles.Handles())


def read_reply(data):
    import tspread_m2 as ts

    with suppress(ts.TSpreadError):
        value_in(data)


def read_log(data):
    """Translate it, and read each recorded output as each kind of value. Nothing is run."""
    import tspread_m2 as ts
    from tspread_m2 import decoding
    from tspread_m2.crosscheck import recorded
    from tspread_m2.migrate import output
    from tspread_m2.migrate.translating import program

    S = ts.Ring(3)
    with suppress(ts.TSpreadError):
        translated = program.translate(decoding.decode(data))
        output.script(translated)
        for cell in translated.source.cells:
            for shown in recorded.outputs(cell.output).values():
                for model in (1, "", [(1, 1)], S.monomial(1), S.ideal()):
                    with suppress(ts.TSpreadError):
                        recorded.read(shown, model, S)


def read_syntax(data):
    """Any text is cut into statements, and no token is lost but the semicolons between them."""
    from tspread_m2.migrate.reading import lexer, parser

    tokens = lexer.scan(data.decode("utf-8", "replace"))[0]
    kept = {token for statement in parser.statements(tokens) for token in statement.tokens}
    assert {token.text for token in tokens[:-1] if token not in kept} <= {";"}


def main(reader, *flags):
    import atheris

    with atheris.instrument_imports(include=["tspread_m2"]):
        from tests.notation.test_lists import SPELLINGS

        for name in ("replay", "paragraphs"):
            import_module(f"tspread_m2.crosscheck.document.{name}")
        for name in ("expressions", "propositions", "table_input", "document.formats"):
            import_module(f"tspread_m2.notation.{name}")

    target, seeds = {
        "ideal": (read_ideal, [text.encode() for text in SPELLINGS] + FORMULAS),
        "table": (read_table, TABLES),
        "document": (read_document, DOCUMENTS),
        "claim": (read_claim, CLAIMS),
        "graph": (read_graph, GRAPHS),
        "reply": (read_reply, REPLIES),
        "log": (read_log, LOGS),
        "syntax": (read_syntax, LOGS),
    }[reader]
    corpus = Path(tempfile.mkdtemp(prefix="tspread-fuzz-"))
    for number, seed in enumerate(seeds):
        (corpus / str(number)).write_bytes(seed)
    atheris.Setup(
        [sys.argv[0], str(corpus), f"-artifact_prefix={corpus}/", "-timeout=20", *flags], target
    )
    atheris.Fuzz()


if __name__ == "__main__":
    main(*sys.argv[1:])
