"""Fuzz our readers with atheris: ``python -m tests.fuzz ideal|reply [libFuzzer flags]``.

Nothing but a TSpreadError may come out. Each finding becomes a case in test_readers.py.
"""

import sys
import tempfile
import warnings
from contextlib import suppress
from pathlib import Path

REPLIES = [
    b'[["list",1,true,null,["text",2],["rational",1,2],["infinity",false]],[]]\nab',
    b'[["sequence",["element",0,[0,1]],["ideal",0,["terms",[1,2,0,2]],[]],["ring",0]],[[7,"a y_(1,2)"]]]\n',
    b'[["table",[["real",["text",5]],["betti",[0,1,2]]],[1,["other",["text",0],["text",0]]]],[]]\n.5p53',
]


def read_ideal(data):
    import tspread_m2 as ts
    from tspread_m2.algebra import files, parsing

    with suppress(ts.TSpreadError), warnings.catch_warnings(action="ignore"):
        text = files.decode(data)
        for ring in (lambda: ts.Ring(12, 2), lambda: ts.Ring(parsing.smallest_names(text)[0])):
            with suppress(ts.TSpreadError):
                repr(ring().ideal(text))


def read_reply(data):
    import tspread_m2 as ts
    from tspread_m2.macaulay2 import replies

    with suppress(ts.TSpreadError):
        replies.read(data)


def main(reader, *flags):
    import atheris

    with atheris.instrument_imports(include=["tspread_m2"]):
        from tests.algebra.test_parsing import SPELLINGS

    target, seeds = {
        "ideal": (read_ideal, [s.encode() for s in SPELLINGS]),
        "reply": (read_reply, REPLIES),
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
