"""Released names, arguments and flags. A line of public_surface.txt is never taken out."""

import inspect
from pathlib import Path

import click

import tspread_m2 as ts
from tspread_m2 import sage
from tspread_m2.catalogue import EXPORTS
from tspread_m2.cli import tspread
from tspread_m2.migrate import runtime
from tspread_m2.migrate.runtime.connection import Connection

CONSTRUCTED_BY_USERS = (ts.Ring, ts.Monomial, ts.BettiTable, ts.Macaulay2)


def parameters(name, function):
    for position, p in enumerate(inspect.signature(function).parameters.values()):
        default = "" if p.default is p.empty else f" = {p.default!r}"
        place = "keyword" if p.kind in (p.KEYWORD_ONLY, p.VAR_KEYWORD) else position
        if p.name != "self":
            yield f"{name} {place} {p.replace(annotation=p.empty, default=p.empty)}{default}"


def helpers():
    """What a migrated script calls, under the names that it has there."""
    for name in runtime.__all__:
        yield f"m2.{name}"
        yield from parameters(f"m2.{name}", getattr(runtime, name))
    for owner, kind in (
        ("m2.Indexed", runtime.Indexed),
        ("m2.Method", runtime.Method),
        ("M2", Connection),
    ):
        for name, method in vars(kind).items():
            if not name.startswith("_"):
                yield f"{owner}.{name}"
                yield from parameters(f"{owner}.{name}", method)


def surface():
    yield from helpers()
    for name in ts.__all__:
        value = getattr(ts, name)
        yield name
        if not inspect.isclass(value) or value in CONSTRUCTED_BY_USERS:
            yield from parameters(name, value)
        if inspect.isclass(value) and issubclass(value, Exception):
            yield from (f"{name} is a {base.__name__}" for base in value.__bases__)
        elif inspect.isclass(value):
            for member in {*dir(value), *getattr(value, "__dataclass_fields__", ())}:
                if not member.startswith("_"):
                    yield f"{name}.{member}"
                    if inspect.isfunction(getattr(value, member, None)):
                        yield from parameters(f"{name}.{member}", getattr(value, member))
    yield from (f"sage.{name}" for name in sage.__all__)
    yield from (f"M2 {entry.m2}({form})" for entry in EXPORTS.values() for form in entry.forms)
    context = click.Context(tspread)
    for name in tspread.list_commands(context):
        yield f"tspread {name}"
        for option in tspread.get_command(context, name).params:
            for flag in option.opts if isinstance(option, click.Option) else ():
                yield f"tspread {name} {flag}"
                yield from (
                    f"tspread {name} {flag} {choice}"
                    for choice in getattr(option.type, "choices", ())
                )


def test_the_surface_is_the_released_one():
    released = set(Path(__file__).with_name("public_surface.txt").read_text().splitlines())
    current = set(surface())
    assert released - current == set(), "users rely on these"
    assert current - released == set(), "add these to public_surface.txt if they are meant to last"
