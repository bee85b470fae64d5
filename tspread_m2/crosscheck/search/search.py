"""``ts.search``."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Literal, SupportsIndex

from tspread_m2.algebra import checks
from tspread_m2.crosscheck.search.report import Cell, SearchReport, as_text

if TYPE_CHECKING:
    from concurrent.futures import Executor


def search(
    claim: str | Callable[..., object] | None,
    ideals: Iterable[object] | None = None,
    *,
    where: str | Callable[..., object] | None = None,
    show: str | None = None,
    parameters: Mapping[str, Iterable[SupportsIndex]] | None = None,
    engine: Literal["auto", "python", "both"] = "auto",
    timeout: float = 20,
    executor: Executor | None = None,
) -> SearchReport:
    """Try a claim on every ideal of a family, and report the smallest counterexample.

    The smallest has the fewest variables, then the fewest generators, and then the least degree. The
    family is read once, as the search goes. After Ctrl-C, a note on the ``KeyboardInterrupt`` says
    what was covered.

    Parameters
    ----------
    claim : text in the notation, where I is the ideal, S its ring and n its number of variables; or a
        function that takes the ideal, and the parameters as keywords, and returns True or False.
    ideals : ideals, texts of ideals, or graphs of NetworkX or Sage, which stand for their edge ideals.
        It may be left out if the claim names its own ideals.
    where : a hypothesis, in either form. The cases that do not meet it are excluded.
    show : values with commas between them, for the report's ``rows``. The claim may then be None.
    parameters : some letters, each with the integers that it runs through.
    engine : ``"auto"`` asks Macaulay2 for what Python cannot compute, ``"python"`` never does, and
        ``"both"`` also has it confirm the smallest counterexample.
    timeout : the seconds for each case, or 0 for no limit. A slower case is skipped.
    executor : any executor, to share the cases among its workers. The report is the same.

    Examples
    --------
    >>> search("reg(I^k) = 2k", ["x1x2, x2x3", "x1x2, x3x4"], parameters={"k": [1, 2]})
    The smallest counterexample is item 1, with k = 1.
        reg(I^k) = 3; 2k = 2
        tspread info '(x_1*x_2, x_3*x_4) in QQ[x_1..x_4]'
    4 cases checked: 2 failed, 0 skipped.
    """
    # The notation is imported only now, to keep `import tspread_m2` quick.
    from tspread_m2.crosscheck.search import families, run

    for name, value in ("claim", claim), ("hypothesis", where):
        if not (value is None or isinstance(value, str) or callable(value)):
            raise checks.expected(f"text or a function as the {name}", value)
    if not isinstance(parameters, Mapping | None):
        raise checks.expected('a mapping such as {"k": range(1, 4)} as the parameters', parameters)
    ranges = {
        checks.instance(name, str, "a letter"): checks.integers(values, f"the values of {name}")
        for name, values in (parameters or {}).items()
    }
    state = run.Search(
        claim,
        families.NO_FAMILY if ideals is None else families.given(ideals),
        where=where,
        show="" if show is None else checks.instance(show, str, "text for the values to show"),
        has_table=show is not None,
        parameters=ranges,
        engine=checks.engine(engine),
        seconds=checks.timeout(timeout),
    )
    rows: list[dict[str, Cell]] = []
    columns = state.columns
    try:
        state.run(executor, lambda row: rows.append(dict(zip(columns, row, strict=True))))
    except KeyboardInterrupt as interrupt:
        interrupt.add_note(as_text(state.report()))
        raise
    return replace(state.report(), rows=tuple(rows))
