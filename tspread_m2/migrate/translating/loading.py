"""The statements that load a package or a file, or ask for help."""

from pathlib import Path

from tspread_m2 import decoding, limits
from tspread_m2.migrate.reading.cells import ParsedCell
from tspread_m2.migrate.reading.lexer import string_value, tidy
from tspread_m2.migrate.reading.sources import Cell
from tspread_m2.migrate.reading.tree import Node
from tspread_m2.migrate.translating import bridged, code, kinds
from tspread_m2.migrate.translating.code import NULL, Code
from tspread_m2.migrate.translating.context import Context
from tspread_m2.migrate.translating.mathematics import PACKAGES

PACKAGE = "TSpreadIdeals"
LOADERS = ("loadPackage", "needsPackage")
_FILE_LOADERS = ("load", "needs")
_FOR_PEOPLE = ("help", "viewHelp", "installPackage", "uninstallPackage")


def _named(node: Node, *callees: str) -> str | None:
    """The first argument of a call, if it is a string."""
    first = node.parts[1].arguments[:1] if node.is_call(*callees) else []
    return string_value(first[0].text) if first and first[0].kind == "string" else None


def loaded_package(node: Node) -> str | None:
    return _named(node, *LOADERS, "installPackage")


def is_for_people(ctx: Context, node: Node) -> bool:
    """Whether it opens or writes documentation or a package's test, and so becomes a comment."""
    head = node.parts[0] if node.is_operator("") else node
    is_query = node.kind == "prefix" and node.text in ("?", "TEST")
    return is_query or (head.is_symbol(*_FOR_PEOPLE) and not ctx.find(head.text))


def instead_of_installing(ctx: Context, node: Node) -> Code:
    name = _named(node, "installPackage")
    if not ctx.with_m2 or name in (None, PACKAGE):
        return NULL
    return bridged.method(
        ctx, "load_if_present", "needsPackage", [code.string(name or "")], NULL.type
    )


def is_built_in(ctx: Context, node: Node) -> bool:
    """Whether it is a statement that loads a package that Python has, and so leaves nothing to do."""
    if not node.is_call(*LOADERS) or (ctx.with_m2 and loaded_package(node) != PACKAGE):
        return False
    name, *options = node.parts[1].arguments or [node]
    if loaded_package(node) not in (PACKAGE, *PACKAGES):
        ctx.refuse(
            name, f"the only packages that can be loaded are {', '.join((PACKAGE, *PACKAGES))}"
        )
    for option in () if ctx.with_m2 else options:
        if not (option.kind == "option" and option.parts[0].is_symbol("FileName", "Reload")):
            ctx.refuse(option, "expected FileName or Reload as an option")
        elif option.parts[1].kind != "string" and not option.parts[1].is_symbol("true", "false"):
            ctx.refuse(option.parts[1], "expected a string, true or false")
    return True


class Files:
    """The local files that statements of the top level load, each read once."""

    def __init__(self) -> None:
        self.scripts: dict[Node, tuple[Path, ParsedCell]] = {}
        """Those that are translated in the place of their statement."""
        self.packages: dict[Node, Path] = {}
        self._size = 0

    def read(self, cell: ParsedCell, folder: Path, within: tuple[Path, ...] = ()) -> None:
        for node in (statement.tree for statement in cell.statements):
            name, package = _named(node, *_FILE_LOADERS), _named(node, *LOADERS)
            path = folder / (name or f"{package}.m2")
            if (
                package == PACKAGE
                or "\0" in str(path)
                or not ((name or package) and path.is_file())
            ):
                continue
            if path.resolve() in within:
                continue
            loaded = ParsedCell(
                Cell("code", tidy(decoding.read_text(str(path))), label=name or ""),
                stops_at_end=True,
            )
            self._size += len(loaded.text)
            limits.check(
                self._size, limits.MAX_CODE, "characters of code in the files that it loads"
            )
            if package or any(x.tree.is_call("newPackage") for x in loaded.statements):
                self.packages[node] = path
            else:
                self.scripts[node] = path.resolve(), loaded
                self.read(loaded, path.parent, (*within, path.resolve()))


def local_package(ctx: Context, node: Node, path: Path) -> Code:
    """M2 would look for it beside the file, which the session does not know."""
    callee, arguments = node.parts[0].text, node.parts[1].arguments
    file = ctx.stand_in(node, code.string(str(path)))
    if callee in _FILE_LOADERS:
        arguments = [file]
    elif not any(x.kind == "option" and x.parts[0].is_symbol("FileName") for x in arguments):
        key = Node("symbol", node.start, node.end, "FileName")
        arguments = [*arguments, Node("option", node.start, node.end, "=>", [key, file])]
    return bridged.call(ctx, bridged.name(ctx, callee), callee, arguments)._replace(
        type=kinds.ANSWER
    )
