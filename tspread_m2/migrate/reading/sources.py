"""A script, a log or a notebook as cells of Macaulay2 code."""

import json
import re
from dataclasses import dataclass, field
from typing import Any

from tspread_m2 import limits
from tspread_m2.errors import InputError
from tspread_m2.migrate.reading.lexer import scan, tidy
from tspread_m2.migrate.reading.parser import statements

_PROMPT = re.compile(r"^[ \t]*(?:\+ ?)?i(\d{1,9})[ \t]*:(?!=) ?", re.M)
OUTPUT_LABEL = re.compile(r" *o(\d{1,9}) *([=:])(?: |$)")
_ERROR = re.compile(r"^[ \t]*(?:\S+:\d+:\d+\S* +)?error: |^[ \t]*stdio:\d+:\d+.*error", re.M)
_CODE = re.compile(r"^[ \t]*(?:(?!o\d)[\w']++[ \t]*:?=|end\b)", re.M)
_MOST_INPUT_LINES = 5000


@dataclass
class Cell:
    """``kind`` is code, markdown, raw, or pasted for a log after a script. ``line`` is where the
    text starts, in the file or cell.

    A cell of a log has the ``number`` of its prompt and the ``output`` lines that follow it.
    """

    kind: str
    text: str
    line: int = 1
    label: str = ""
    number: int | None = None
    output: list[str] = field(default_factory=list)
    failed: bool = False
    attachments: Any = None
    saved_numbers: frozenset[int] = frozenset()
    """For a cell of a notebook, those of the outputs that it had when it was saved."""

    @property
    def has_value(self) -> bool:
        return any(map(OUTPUT_LABEL.match, self.output))


@dataclass
class Source:
    kind: str
    cells: list[Cell]


def read(text: str) -> Source:
    """Tell the three kinds of file apart by what is in them, not by their names."""
    if re.match(r'\s*\{\s*"(cells|metadata|nbformat|nbformat_minor|worksheets)"\s*:', text):
        source = Source("notebook", _notebook(text))
    else:
        text = tidy(text)
        source = _script_or_log(text)
    size = sum(len(cell.text) for cell in source.cells if cell.kind == "code")
    limits.check(size, limits.MAX_CODE, "characters of code")
    return source


def _blanked(text: str) -> str:
    """The text with its comments and strings turned into spaces."""
    tokens, comments = scan(text)
    spans = sorted([*comments, *((x.start, x.end) for x in tokens if x.kind == "string")])
    pieces, at = [], 0
    for start, end in spans:
        pieces += [text[at:start], re.sub("[^\n]", " ", text[start:end])]
        at = end
    return "".join(pieces) + text[at:]


def _script_or_log(text: str) -> Source:
    """Scripts often keep a pasted session: in a comment, after ``end``, or just at their end."""
    blanked = _blanked(text[: limits.MAX_CODE]) if _PROMPT.search(text) else ""
    assigned = set(re.findall(r"(?<![\w'])i(\d+) *:?=", blanked))  # then i1 : i2 is a quotient
    first = next((x for x in _PROMPT.finditer(blanked) if x[1] not in assigned), None)
    if first is None:
        return Source("script", [Cell("code", text)])
    code = text[: first.start()]
    if not _CODE.search(blanked, 0, first.start()):
        return Source("log", _log(text))
    pasted = Cell("pasted", text[first.start() :], code.count("\n") + 1)
    return Source("script", [Cell("code", code), pasted])


def _input_length(lines: list[str]) -> int:
    """How many lines M2 read before it had a whole statement; printed output may follow at once."""
    lines = lines[:_MOST_INPUT_LINES]
    stop = next(
        (i for i, x in enumerate(lines) if OUTPUT_LABEL.match(x) or _ERROR.match(x)), len(lines)
    )
    text = "\n".join(lines[: max(stop, 1)])
    end = None
    for statement in statements(scan(text)[0]):
        if end is not None and statement.tokens[0].starts_line:
            break
        end = statement.end
    return text.count("\n", 0, len(text) if end is None else end) + 1


def _indentation(prompt: re.Match[str]) -> int:
    return prompt[0].expandtabs().index("i")


def _log(text: str) -> list[Cell]:
    # An output may hold a session of its own, which is then indented as far as a value is.
    prompts = list(_PROMPT.finditer(text))
    margin = _indentation(prompts[0]) + 4
    prompts = [prompt for prompt in prompts if _indentation(prompt) <= margin]
    cells: list[Cell] = []
    line = text.count("\n", 0, prompts[0].start()) + 1
    for prompt, following in zip(prompts, [*prompts[1:], None], strict=True):
        rest = text[prompt.end() : following.start() if following else len(text)]
        # The prompt is blanked and not cut, so that columns stay those of the file.
        lines = (" " * len(prompt[0]) + rest).split("\n")
        count, number = _input_length(lines), int(prompt[1])
        code, output = "\n".join(lines[:count]), [x.expandtabs() for x in lines[count:]]
        silent = len(scan(code)[0]) == 1
        if silent and (
            any(map(OUTPUT_LABEL.match, output)) or (following and int(following[1]) > number)
        ):
            raise InputError(
                f"line {line}: expected the input after the prompt i{number}, got none; "
                "lines pasted into M2 several at a time are not logged at their prompts"
            )
        failed = any(map(_ERROR.match, output))
        cells.append(Cell("code", code, line, number=number, output=output, failed=failed))
        line += len(lines) - 1
    return cells


def _joined(value: object, where: str) -> str:
    parts: list[Any] = value if isinstance(value, list) else [value]
    if not all(isinstance(part, str) for part in parts):
        raise InputError(f"expected text as the source of {where}")
    text = "".join(parts).encode("utf-8", "replace").decode()  # JSON can hold lone surrogates
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _notebook(text: str) -> list[Cell]:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"expected a notebook, got broken JSON: {error}") from None
    if not isinstance(data.get("cells"), list):
        raise InputError("expected a notebook of format 4, with a list of cells")
    match data.get("metadata"):
        case {"kernelspec": dict(kernel)} if not re.search("m2|macaulay", str(kernel), re.I):
            name = str(kernel.get("name"))[:40]
            raise InputError(f"expected a notebook of the Macaulay2 kernel, got one of {name!r}")
    cells = []
    for position, cell in enumerate(data["cells"], 1):
        label = f"cell {position}"
        if not isinstance(cell, dict) or cell.get("cell_type") not in ("code", "markdown", "raw"):
            raise InputError(f"expected code, markdown or raw as the type of {label}")
        source = _joined(cell.get("source", ""), label)
        if cell["cell_type"] == "code":
            outputs = str(cell.get("outputs"))
            failed = bool(re.search(r"stdio:\d+:\d+\S* +error", outputs))
            saved = frozenset(map(int, re.findall(r"(?:['\"]|\\n) *o(\d{1,9}) +[=:] ", outputs)))
            cells.append(
                Cell("code", tidy(source), label=label, failed=failed, saved_numbers=saved)
            )
        else:
            cells.append(Cell(cell["cell_type"], source, attachments=cell.get("attachments")))
    return cells
