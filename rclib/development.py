"""How far a bar must run to reach its yield stress: straight, hooked or lapped (chapter 12 of the code).

Lengths are in cm. Bars are uncoated and not bundled. `used` is As,required over As,provided, by which the code
lets a development length, but not a lap, be shortened. Plain bars are covered in compression only.
"""

from __future__ import annotations

from ._core.errors import InputError, require_not_negative, require_positive
from ._core.messages import _
from ._core.terms import Quantity, cited, greatest, least, named
from ._core.work import UNRECORDED, Work
from .bars import Bar
from .codes import Code
from .materials import Materials

__all__ = [
    "compression_lap",
    "compression_length",
    "cover_dimension",
    "hook_length",
    "simplified_length",
    "tension_lap",
    "tension_length",
]


def _deformed(bar: Bar) -> float:
    if not bar.deformed:
        raise InputError("bar", _("This rule is for deformed bars; {bar} is plain.", bar=str(bar)))
    return bar.db()


def _shortened(length: float, used: float) -> float:
    require_not_negative(used=used)
    return length * used if used < 1 else length


def cover_dimension(bar: Bar, *, cover: float, spacing: float, work: Work = UNRECORDED) -> Quantity:
    """c of 12.2.3, from the least clear `cover` and the `spacing` between the centres of the bars."""
    require_positive(cover=cover, spacing=spacing)
    nearest = least(named(cover, "c_c", "cm") + bar.db() / 2, named(spacing, "s", "cm") / 2)
    return work.step(_("Concrete round the bar, from its centre"), "c_d", nearest, "cm")


def tension_length(
    mat: Materials,
    bar: Bar,
    *,
    c: float,
    Ktr: float = 0,
    top: bool = False,
    lightweight: bool = False,
    used: float = 1,
    work: Work = UNRECORDED,
) -> Quantity:
    """ld by the general formula (12.2.3). `top` bars have more than 30 cm of fresh concrete below them."""
    require_positive(c=c)
    require_not_negative(Ktr=Ktr)
    code, db = mat.code, _deformed(bar)
    term = code.confinement_term(named(c, "c_d", "cm"), named(Ktr, "K_{tr}", "cm"), db)
    confinement = work.step(_("Resistance to splitting"), "k_c", term)
    length = code.tension_development(db, mat.fc, mat.fy, confinement, top=top, lightweight=lightweight)
    length = greatest(_shortened(length, used), code.least_tension_length)
    return work.step(_("Development length in tension"), "l_d", length, "cm")


def simplified_length(
    mat: Materials,
    bar: Bar,
    *,
    cover: float,
    spacing: float,
    top: bool = False,
    lightweight: bool = False,
    used: float = 1,
    work: Work = UNRECORDED,
) -> Quantity:
    """ld of bars without stirrups by the simplified formula (12.2.2), which is usually the longer."""
    require_positive(cover=cover, spacing=spacing)
    code, db = mat.code, _deformed(bar)
    crowded = code.crowded_bars(db, cover, spacing)
    length = code.simplified_development(db, mat.fc, mat.fy, crowded=crowded, top=top, lightweight=lightweight)
    length = greatest(_shortened(length, used), code.least_tension_length)
    return work.step(_("Development length in tension"), "l_d", length, "cm")


def hook_length(mat: Materials, bar: Bar, *, cover: float, used: float = 1, work: Work = UNRECORDED) -> Quantity:
    """ldh in normal-weight concrete, to the back of a standard hook (12.5).

    `cover` is the lesser of the clear covers beside the hook and behind its tail.
    """
    require_positive(cover=cover)
    code, db = mat.code, _deformed(bar)
    length = greatest(_shortened(code.hook_development(db, mat.fc, mat.fy, cover), used), code.least_hook_length(db))
    return work.step(_("Development length with a standard hook"), "l_{dh}", length, "cm")


def compression_length(mat: Materials, bar: Bar, *, used: float = 1, work: Work = UNRECORDED) -> Quantity:
    """ldc, which must be straight (12.3). A plain bar or bolt is given twice the length of a deformed bar."""
    code = mat.code
    length = _shortened(code.compression_development(bar.db(), mat.fc, mat.fy), used)
    length = greatest(length, code.least_compression_length)
    label = _("Development length of {bar} in compression", bar=str(bar))
    return work.step(label, "l_{dc}", length if bar.deformed else code.plain_bar_factor * length, "cm")


def compression_lap(mat: Materials, bar: Bar, other: Bar | None = None, *, work: Work = UNRECORDED) -> Quantity:
    """Lap in compression of `bar` with one like it, or with `other` (12.16)."""
    smaller, larger = sorted((bar, other or bar), key=_deformed)
    lap = mat.code.compression_splice(smaller.db(), mat.fc, mat.fy)
    if smaller != larger:
        own = work.step(_("Lap of {bar} in compression", bar=str(smaller)), "l_{s1}", lap, "cm")
        lap = cited("12.16.2", greatest(own, compression_length(mat, larger, work=work)))
    return work.step(_("Lap in compression"), "l_s", lap, "cm")


def tension_lap(code: Code, ld: float, *, class_a: bool = False, work: Work = UNRECORDED) -> Quantity:
    """Lap in tension, from the unshortened `ld` (12.15).

    Class A needs twice the steel required, with at most half of it lapped at one place. Any other lap is class B.
    """
    require_positive(ld=ld)
    return work.step(_("Lap in tension"), "l_{st}", code.tension_splice(named(ld, "l_d", "cm"), class_a=class_a), "cm")
