"""``ts.verify``."""

import re
from contextlib import nullcontext
from os import PathLike, fspath
from pathlib import Path
from typing import Literal

from tspread_m2 import decoding
from tspread_m2.algebra import checks
from tspread_m2.crosscheck.document.report import Tally, VerifyReport
from tspread_m2.errors import InputError
from tspread_m2.macaulay2.session import session_or_shared, without_shared_session


def verify(
    text: str | PathLike[str],
    *,
    engine: Literal["auto", "python", "both"] = "auto",
    timeout: float = 20,
) -> VerifyReport:
    """Check the formulas, Betti tables and Macaulay2 sessions of a document.

    Each claim holds, fails or is not checked. A claim fails only if it is false in every reading
    that the text leaves open. The text is parsed, and is never run as code.

    Parameters
    ----------
    text : LaTeX, Markdown or plain text; or the ``Path`` of a file, which may then include other
        files of its folder.
    engine : ``"auto"`` asks Macaulay2 for what Python cannot compute, ``"python"`` never does, and
        ``"both"`` also asks it for each value that Python computes.
    timeout : the seconds for each claim, or 0 for no limit.

    Examples
    --------
    >>> verify("I = (x^2, xy) in K[x,y]; reg I = 2; depth S/I = 1")
    line 1: fails: depth S/I = 1
        the left side is 0
    2 claims: 1 holds, 1 fails, 0 not checked.
    """
    # The readers are imported only now, to keep `import tspread_m2` quick.
    from tspread_m2.crosscheck.document import checker, engines, paragraphs
    from tspread_m2.notation.document import formats

    checks.engine(engine)
    seconds = checks.timeout(timeout)
    path = Path(text) if isinstance(text, PathLike) else None
    if path is None and re.fullmatch(
        r"[^\n=$]*\.(?:tex|md|txt)", checks.instance(text, str, "text or a Path")
    ):
        raise InputError(
            f"expected the text of a document, got a file's name: write Path({text!r})"
        )
    document = decoding.read_text(fspath(path.absolute())) if path else str(text)
    tally = Tally() if engine == "both" else None
    if tally:
        session_or_shared(None).eval("0")  # an M2 that cannot start is an error, and no verdict
    with without_shared_session() if engine == "python" else nullcontext():
        state = checker.Checker(engines.Engine(seconds, tally))
        claims = tuple(paragraphs.check(formats.read(document, path), state))
    return VerifyReport(claims, tally, state.engine.has_failed)
