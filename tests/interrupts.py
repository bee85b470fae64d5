"""Ctrl-C at each step of some work in turn."""

import sys
from contextlib import contextmanager


def steps_of(work, *parts):
    """The lines that ``work()`` runs in the functions whose "path:name" has one of the parts.

    A line that runs several times is a step each time, up to three times.
    """
    found = []

    def note(place):
        if (times := sum(seen == place for seen, _ in found)) < 3:
            found.append((place, times))

    with _tracing(parts, note):
        work()
    return found


@contextmanager
def at(step, act):
    """Call ``act()`` just before one of those steps, if it comes."""
    place, earlier = step

    def count(seen):
        nonlocal earlier
        earlier -= seen == place
        if seen == place and earlier == -1:
            act()

    with _tracing([place[0]], count):
        yield


def _function(frame):
    return f"{frame.f_code.co_filename}:{frame.f_code.co_name}"


@contextmanager
def _tracing(parts, visit):
    def each_line(frame, event, _):
        if event == "line":
            visit((_function(frame), frame.f_lineno))
        return each_line

    def each_call(frame, *_):
        return each_line if any(part in _function(frame) for part in parts) else None

    before = sys.gettrace()
    sys.settrace(each_call)
    try:
        yield
    finally:
        sys.settrace(before)
