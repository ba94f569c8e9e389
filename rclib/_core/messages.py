"""Text that is translated when it is shown, so that one sheet serves both languages."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

LANGUAGES = ("en", "th")

_LOCALE = os.path.join(os.path.dirname(os.path.dirname(__file__)), "locale")
_MARKUP = re.compile(r"\$([^$]+)\$|\{(\w+)(=?)\}")
_PO_ENTRY = re.compile(r'^msgid ((?:".*"\n)+)msgstr ((?:".*"\n?)+)', re.MULTILINE)


class Message(NamedTuple):
    """English text with ``$TeX$`` and placeholders outside the TeX.

    ``{b}`` shows a value with its unit and ``{b=}`` puts its symbol first. A parameter that is a
    string stays plain text, whatever it holds.
    """

    text: str
    params: Mapping[str, object]


class Math(NamedTuple):
    """A piece of TeX."""

    tex: str


class Slot(NamedTuple):
    """A placeholder of a message, with what fills it."""

    value: object
    with_symbol: bool


def _(text: str, /, **params: object) -> Message:
    """Mark English text for translation."""
    return tuple.__new__(Message, (text, params))  # every step calls this, and `Message(...)` takes twice as long


def untranslated(text: str, /, **params: object) -> Message:
    """Text that reads the same in every language: symbols, values and bar call-outs."""
    return Message(text, params)


def listed(items: Sequence[object], separator: str = ", ") -> Message:
    """Join values or messages into one message."""
    params = {f"item{index}": item for index, item in enumerate(items)}
    return Message(separator.join(f"{{{name}}}" for name in params), params)


def read_catalogue(source: str) -> dict[str, str]:
    """Read a gettext ``.po`` file. The standard library reads only compiled ones."""

    def joined(lines: str) -> str:
        return "".join(json.loads(line) for line in lines.strip().split("\n"))

    entries = ((joined(english), joined(other)) for english, other in _PO_ENTRY.findall(source))
    return {english: other for english, other in entries if english and other}


@cache
def catalogue(lang: str) -> dict[str, str]:
    """Every translation into one language."""
    if lang not in LANGUAGES:
        raise ValueError(f"Unknown language {lang!r}: use {' or '.join(LANGUAGES)}.")
    entries: dict[str, str] = {}
    if lang != "en":
        for name in sorted(os.listdir(os.path.join(_LOCALE, lang))):
            with open(os.path.join(_LOCALE, lang, name), encoding="utf-8") as file:
                entries |= read_catalogue(file.read())
    return entries


@lru_cache(maxsize=4096)
def _split(text: str) -> tuple[str | Math | tuple[str, bool], ...]:
    """Words, TeX and (placeholder, whether it shows its symbol)."""
    found: list[str | Math | tuple[str, bool]] = []
    position = 0
    for match in _MARKUP.finditer(text):
        found += [text[position : match.start()], Math(match[1]) if match[1] else (match[2], bool(match[3]))]
        position = match.end()
    return tuple(filter(None, [*found, text[position:]]))


def pieces(message: Message, lang: str) -> Iterator[str | Math | Slot]:
    """Translate a message and split it into text, TeX and values."""
    for piece in _split(catalogue(lang).get(message.text, message.text)):
        if isinstance(piece, (str, Math)):
            yield piece
        elif isinstance(value := message.params[piece[0]], Message):
            yield from pieces(value, lang)
        else:
            yield Slot(value, piece[1])


def placeholders(text: str) -> set[str]:
    """The names that a message's text asks for."""
    return {piece[0] for piece in _split(text) if not isinstance(piece, (str, Math))}
