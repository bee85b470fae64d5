"""Users' files to text, whatever program saved them."""

import codecs
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from functools import partial
from io import BufferedIOBase, IncrementalNewlineDecoder
from itertools import chain
from pathlib import Path
from typing import cast

from tspread_m2 import limits
from tspread_m2.errors import InputError

_CHUNK_BYTES = 2**16
_MARKS = (  # the little-endian mark of UTF-32 starts with that of UTF-16
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) / 8:  # mostly ASCII text in UTF-16 has a zero in every other byte
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    for encoding in ("utf-8", "cp1252"):
        try:
            data.decode(encoding)
        except UnicodeDecodeError:
            continue
        return encoding
    return "latin-1"


def decode(data: bytes) -> str:
    """UTF-8, UTF-16, UTF-32 or Latin-1 with any line ends, as text with newlines."""
    limits.check(len(data), limits.MAX_FILE_BYTES, "bytes in a file")
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(
            f"expected a text file, got bytes that are not {encoding}: {error.reason}"
        ) from None
    if "\0" in text:
        raise InputError("expected a text file, got one with zero bytes in it")
    return text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\x1a")


def decode_argument(text: str) -> str:
    """Text from the command line, decoded as that of a file would be."""
    return decode(os.fsencode(text))


@contextmanager
def _opened(path: str) -> Iterator[BufferedIOBase]:
    try:
        with nullcontext(sys.stdin.buffer) if path == "-" else Path(path).open("rb") as file:
            yield cast(BufferedIOBase, file)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_text(path: str) -> str:
    """The text of a file, or of standard input for ``-``."""
    with _opened(path) as file:
        return decode(file.read(limits.MAX_FILE_BYTES + 1))


def _chunks(path: str) -> Iterator[bytes]:
    with _opened(path) as file:
        yield from iter(partial(file.read1, _CHUNK_BYTES), b"")


def read_lines(path: str) -> Iterator[str]:
    """The lines of a file of any size, or of standard input for ``-``, each as soon as it is there."""
    chunks = _chunks(path)
    first = next(chunks, b"")
    is_wide = (encoding := _encoding(first)).startswith(("utf-16", "utf-32"))
    # Latin-1 keeps the bytes as they are, so that each line can tell its own encoding.
    characters = codecs.getincrementaldecoder(encoding if is_wide else "latin-1")("replace")
    decoder, rest = IncrementalNewlineDecoder(characters, translate=True), ""
    for chunk in chain([first], chunks, [b""]):
        text = rest + decoder.decode(chunk, final=not chunk)
        *lines, rest = (text if chunk else text.removesuffix("\x1a") + "\n").split("\n")
        limits.check(len(rest), limits.MAX_FILE_BYTES, "bytes in a line")
        for line in lines:
            yield line if is_wide or line.isascii() else decode(line.encode("latin-1"))
