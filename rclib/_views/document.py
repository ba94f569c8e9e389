"""A page that stands alone, to be sent or printed on A4."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

_STYLE = """
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; color: #1e242c; background: #fff;
  font: 15px/1.65 Sarabun, "TH Sarabun New", "Leelawadee UI", Thonburi, Tahoma, sans-serif; }
h1 { font-size: 1.45rem; } h2 { margin: 1.3rem 0 0.3rem; font-size: 1.1rem; break-after: avoid; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.2rem 0.5rem; border-bottom: 1px solid #ccc; text-align: left; vertical-align: top; }
td { overflow-wrap: break-word; }
tr, section, svg { break-inside: avoid; } article + article { break-before: page; }
svg { max-width: 100%; height: auto; fill: none; stroke: #1e242c; }
text { fill: #1e242c; stroke: none; font-size: 13px; }
.tensioned { fill: #b9d6f2; }
@page { size: A4; margin: 16mm; } @media print { body { margin: 0; padding: 0; font-size: 10.5pt; } }
"""


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A table of cells that are HTML already."""
    body = "".join("<tr>" + "".join(f"<td>{cell}</td>" for cell in row) + "</tr>" for row in rows)
    return (
        f"<table><thead><tr>{''.join(f'<th>{cell}</th>' for cell in header)}</tr></thead><tbody>{body}</tbody></table>"
    )


def document(title: str, body: str, lang: str, *, heading: bool = True, styles: str = "") -> str:
    """The whole file. Its policy lets it load nothing and run nothing."""
    return (
        f'<!doctype html>\n<html lang="{lang}"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        '<meta http-equiv="Content-Security-Policy" '
        "content=\"default-src 'none'; style-src 'unsafe-inline'; font-src data:\">"
        f"<title>{escape(title)}</title><style>{_STYLE}{styles}</style></head>"
        f"<body>{f'<h1>{escape(title)}</h1>' if heading else ''}{body}</body></html>\n"
    )
